using EncodingAnalyzers.Flow;

namespace EncodingAnalyzers;

/// <summary>Walks the code once, and routes each operation to the rules that asked for it. One walk costs less than a call from the compiler for each operation.</summary>
internal sealed class Triggers
{
    private readonly Dictionary<string, List<Action<RuleContext>>> byName = new(StringComparer.Ordinal);
    private readonly Watcher<IOperation>?[] byKind = new Watcher<IOperation>?[byte.MaxValue];
    private Watcher<IInvocationOperation>? helperCalls;
    private Watcher<string>? texts;

    /// <summary>Runs for calls, method groups and properties with one of these names. A constructor goes by the name of its type.</summary>
    public void OnMember(IEnumerable<string> names, Action<RuleContext> action)
    {
        foreach (var name in names.Distinct())
        {
            if (!byName.TryGetValue(name, out var actions)) byName[name] = actions = [];
            actions.Add(action);
        }
    }

    /// <summary>Runs for the calls to a method of the user's own that pass a cheap test.</summary>
    public void OnHelperCall(Func<IInvocationOperation, bool> isWanted, Action<RuleContext> action) => helperCalls = new(isWanted, action, helperCalls);

    /// <summary>Runs for the operations of a kind that pass a test. Most kinds are common, so the test must be cheap.</summary>
    public void OnOperation<T>(OperationKind kind, Func<T, bool> isWanted, Action<RuleContext> action)
        where T : IOperation => byKind[(int)kind] = new(operation => operation is T typed && isWanted(typed), action, byKind[(int)kind]);

    /// <summary>Runs for string, char and UTF-8 literals, and the constant parts of interpolated strings, whose value passes a test.</summary>
    public void OnText(Func<string, bool> isWanted, Action<RuleContext> action) => texts = new(isWanted, action, texts);

    /// <summary>Expressions can be thousands deep, so this does not recurse.</summary>
    public void Walk(IOperation block, MemberContext member)
    {
        var pending = new List<IOperation>(32) { block };
        while (pending.Count > 0)
        {
            var operation = pending[pending.Count - 1];
            pending.RemoveAt(pending.Count - 1);
            switch (operation.Kind)
            {
                case OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.InstanceReference:
                    continue;
                case OperationKind.Literal or OperationKind.Utf8String:
                    DispatchText(operation, member);
                    continue;
                case OperationKind.Invocation or OperationKind.ObjectCreation or OperationKind.MethodReference or OperationKind.PropertyReference:
                    DispatchMember(operation, member);
                    break;
                case var kind when (uint)kind < byKind.Length:
                    for (var watcher = byKind[(int)kind]; watcher is not null; watcher = watcher.Next)
                    {
                        if (watcher.IsWanted(operation)) watcher.Action(new(operation, member));
                    }

                    break;
            }

            foreach (var child in operation.ChildOperations) pending.Add(child);
        }
    }

    private void DispatchText(IOperation literal, MemberContext member)
    {
        if (Literals.ValueOf(literal) is not { } text) return;
        for (var watcher = texts; watcher is not null; watcher = watcher.Next)
        {
            if (watcher.IsWanted(text)) watcher.Action(new(literal, member));
        }
    }

    private void DispatchMember(IOperation operation, MemberContext member)
    {
        if (operation.Member() is not { } used) return;
        var name = used.Name is var own and not WellKnownMemberNames.InstanceConstructorName ? own : used.ContainingType.Name;
        if (byName.TryGetValue(name, out var actions))
        {
            foreach (var action in actions) action(new(operation, member));
        }

        for (var watcher = operation.Kind == OperationKind.Invocation ? helperCalls : null; watcher is not null; watcher = watcher.Next)
        {
            if (watcher.IsWanted((IInvocationOperation)operation) && used.IsInSource()) watcher.Action(new(operation, member));
        }
    }

    private sealed record Watcher<T>(Func<T, bool> IsWanted, Action<RuleContext> Action, Watcher<T>? Next);
}
