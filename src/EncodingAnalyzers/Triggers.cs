using EncodingAnalyzers.Configuration;
using EncodingAnalyzers.Flow;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers;

/// <summary>Routes an operation to the rules that asked for it, at the cost of one dictionary lookup however many rules there are.</summary>
internal sealed class Triggers
{
    private readonly Dictionary<string, List<Action<RuleContext>>> byName = new(StringComparer.Ordinal);
    private readonly Dictionary<int, List<(Func<IOperation, bool> IsWanted, Action<RuleContext> Action)>> byKind = [];
    private readonly List<(Func<IInvocationOperation, bool> IsWanted, Action<RuleContext> Action)> helperCalls = [];
    private readonly List<(Func<string, bool> IsWanted, Action<RuleContext> Action)> texts = [];

    public static OperationKind[] MemberKinds { get; } = [OperationKind.Invocation, OperationKind.ObjectCreation, OperationKind.MethodReference, OperationKind.PropertyReference];

    /// <summary>The kinds other than member uses that some rule watches.</summary>
    public IEnumerable<OperationKind> OtherKinds => byKind.Keys.Select(kind => (OperationKind)kind);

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
    public void OnHelperCall(Func<IInvocationOperation, bool> isWanted, Action<RuleContext> action) => helperCalls.Add((isWanted, action));

    /// <summary>Runs for the operations of a kind that pass a test. Most kinds are common, so the test must be cheap.</summary>
    public void OnOperation<T>(OperationKind kind, Func<T, bool> isWanted, Action<RuleContext> action)
        where T : IOperation
    {
        if (!byKind.TryGetValue((int)kind, out var watchers)) byKind[(int)kind] = watchers = [];
        watchers.Add((operation => operation is T typed && isWanted(typed), action));
    }

    /// <summary>Runs for string, char and UTF-8 literals, and the constant parts of interpolated strings, whose value passes a test.</summary>
    public void OnText(Func<string, bool> isWanted, Action<RuleContext> action) => texts.Add((isWanted, action));

    public void DispatchText(OperationAnalysisContext context, ProgramIndex program, Preset preset)
    {
        if (context.Operation.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Boolean || Literals.ValueOf(context.Operation) is not { } text) return;
        foreach (var (isWanted, action) in texts)
        {
            if (isWanted(text)) Run([action], context, program, preset);
        }
    }

    public void DispatchOther(OperationAnalysisContext context, ProgramIndex program, Preset preset)
    {
        foreach (var (isWanted, action) in byKind[(int)context.Operation.Kind])
        {
            if (isWanted(context.Operation)) Run([action], context, program, preset);
        }
    }

    public void DispatchMember(OperationAnalysisContext context, ProgramIndex program, Preset preset)
    {
        if (context.Operation.Member() is not { } member) return;
        var name = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? member.ContainingType.Name : member.Name;
        if (byName.TryGetValue(name, out var actions)) Run(actions, context, program, preset);
        if (context.Operation is not IInvocationOperation call) return;
        foreach (var (isWanted, action) in helperCalls)
        {
            if (isWanted(call) && member.IsInSource()) Run([action], context, program, preset);
        }
    }

    private static void Run(List<Action<RuleContext>> actions, OperationAnalysisContext context, ProgramIndex program, Preset preset)
    {
        if (program.LeavesOut(context.Operation.Syntax.SyntaxTree, context.CancellationToken)) return;
        program.Adopt(context.Operation.SemanticModel);
        foreach (var action in actions) action(new RuleContext(context, program, preset));
    }
}
