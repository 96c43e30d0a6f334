using EncodingAnalyzers.Flow;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers;

/// <summary>Routes an operation to the rules that asked for it, at the cost of one dictionary lookup however many rules there are.</summary>
internal sealed class Triggers
{
    private readonly Dictionary<string, List<Action<RuleContext>>> byName = new(StringComparer.Ordinal);
    private readonly Dictionary<OperationKind, List<(Func<IOperation, bool> IsWanted, Action<RuleContext> Action)>> byKind = [];
    private readonly List<Action<RuleContext>> helperCalls = [];

    public static OperationKind[] MemberKinds { get; } = [OperationKind.Invocation, OperationKind.ObjectCreation, OperationKind.MethodReference, OperationKind.PropertyReference];

    /// <summary>The kinds other than member uses that some rule watches.</summary>
    public IEnumerable<OperationKind> OtherKinds => byKind.Keys;

    /// <summary>Runs for calls, method groups and properties with one of these names. A constructor goes by the name of its type.</summary>
    public void OnMember(IEnumerable<string> names, Action<RuleContext> action)
    {
        foreach (var name in names.Distinct())
        {
            if (!byName.TryGetValue(name, out var actions)) byName[name] = actions = [];
            actions.Add(action);
        }
    }

    /// <summary>Runs for calls that give bytes to a method of the user's own.</summary>
    public void OnBytesToHelper(Action<RuleContext> action) => helperCalls.Add(action);

    /// <summary>Runs for the operations of a kind that pass a test. Most kinds are common, so the test must be cheap.</summary>
    public void OnOperation<T>(OperationKind kind, Func<T, bool> isWanted, Action<RuleContext> action)
        where T : IOperation
    {
        if (!byKind.TryGetValue(kind, out var watchers)) byKind[kind] = watchers = [];
        watchers.Add((operation => operation is T typed && isWanted(typed), action));
    }

    public void DispatchOther(OperationAnalysisContext context, ProgramIndex program)
    {
        foreach (var (isWanted, action) in byKind[context.Operation.Kind])
        {
            if (isWanted(context.Operation)) Run([action], context, program);
        }
    }

    public void DispatchMember(OperationAnalysisContext context, ProgramIndex program)
    {
        if (context.Operation.Member() is not { } member) return;
        var name = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? member.ContainingType.Name : member.Name;
        if (byName.TryGetValue(name, out var actions)) Run(actions, context, program);
        if (context.Operation is IInvocationOperation call && GivesBytes(call) && member.IsInSource()) Run(helperCalls, context, program);
    }

    private static bool GivesBytes(IInvocationOperation call)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Value.Type is IArrayTypeSymbol or INamedTypeSymbol { Arity: 1 } && argument.Value.Type.IsBytes()) return true;
        }

        return false;
    }

    private static void Run(List<Action<RuleContext>> actions, OperationAnalysisContext context, ProgramIndex program)
    {
        program.Adopt(context.Operation.SemanticModel);
        foreach (var action in actions) action(new RuleContext(context, program));
    }
}
