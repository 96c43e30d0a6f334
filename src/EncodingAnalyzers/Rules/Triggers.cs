using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Rules;

/// <summary>
/// Walks the code once, and routes each operation to the rules that asked for it. One walk costs less than a call from
/// the compiler for each operation.
/// </summary>
internal sealed class Triggers
{
    private const int MaxDepth = 64;

    private readonly Dictionary<string, Watcher<IOperation>> byName = new(StringComparer.Ordinal);
    private readonly Watcher<IOperation>?[] byKind = new Watcher<IOperation>?[byte.MaxValue];
    private Watcher<IInvocationOperation>? helperCalls;
    private Watcher<IConversionOperation>? charConversions;
    private Watcher<IConversionOperation>? toObject;
    private Watcher<string>? texts;

    /// <summary>
    /// Runs for calls, method groups and properties with one of these names. A constructor goes by its type's name.
    /// </summary>
    public void OnMember(IEnumerable<string> names, Action<RuleContext> action) => OnMember(names, _ => true, action);

    /// <summary>The same for common names, with a cheap test.</summary>
    public void OnMember(IEnumerable<string> names, Func<IOperation, bool> isWanted, Action<RuleContext> action)
    {
        foreach (var name in names.Distinct())
            byName[name] = new(isWanted, action, byName.TryGetValue(name, out var others) ? others : null);
    }

    /// <summary>Runs for the calls to a method of the user's own that pass a cheap test.</summary>
    public void OnHelperCall(Func<IInvocationOperation, bool> isWanted, Action<RuleContext> action) =>
        helperCalls = new(call => isWanted(call) && call.TargetMethod.IsInSource(), action, helperCalls);

    /// <summary>Runs for the conversions from or to <c>char</c> that pass a test.</summary>
    public void OnCharConversion(Func<IConversionOperation, bool> isWanted, Action<RuleContext> action) =>
        charConversions = new(isWanted, action, charConversions);

    public void OnConversionToObject(Func<IConversionOperation, bool> isWanted, Action<RuleContext> action) =>
        toObject = new(isWanted, action, toObject);

    /// <summary>
    /// Runs for the operations of any other kind that pass a test. Most kinds are common, so the test must be cheap.
    /// </summary>
    public void OnOperation<T>(OperationKind kind, Func<T, bool> isWanted, Action<RuleContext> action)
        where T : IOperation =>
        byKind[(int)kind] = new(operation => operation is T typed && isWanted(typed), action, byKind[(int)kind]);

    /// <summary>
    /// Runs for string, char and UTF-8 literals, and constant parts of interpolated strings, whose value passes a test.
    /// </summary>
    public void OnText(Func<string, bool> isWanted, Action<RuleContext> action) => texts = new(isWanted, action, texts);

    public void Walk(IOperation block, OperationBlockAnalysisContext host, ProgramIndex program, Preset preset)
    {
        var pass = new Pass(host, program, preset);
        Visit(block, ref pass, 0);
        while (pass.TooDeep?.Count > 0)
            Visit(pass.TooDeep.Pop(), ref pass, 0);
    }

    /// <summary>Expressions can be thousands deep, so what lies past a bound is put off.</summary>
    [MethodImpl(Hot.Path)]
    private void Visit(IOperation operation, ref Pass pass, int depth)
    {
        if (depth == MaxDepth)
        {
            (pass.TooDeep ??= new()).Push(operation);
            return;
        }

        switch (operation.Kind)
        {
            case OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.InstanceReference:
                return;
            case OperationKind.Literal or OperationKind.Utf8String:
                if (Literals.ValueOf(operation) is { } text)
                    Dispatch(texts, text, operation, ref pass);
                return;
            case OperationKind.Invocation when operation is IInvocationOperation call:
                Dispatch(NameOf(call.TargetMethod), operation, ref pass);
                Dispatch(helperCalls, call, operation, ref pass);
                break;
            case OperationKind.ObjectCreation
                when operation is IObjectCreationOperation { Constructor: { } constructor }:
                Dispatch(constructor.ContainingType.Name, operation, ref pass);
                break;
            case OperationKind.MethodReference or OperationKind.PropertyReference:
                Dispatch(((IMemberReferenceOperation)operation).Member.Name, operation, ref pass);
                break;
            case OperationKind.Conversion when operation is IConversionOperation conversion:
                var operand = conversion.Operand;
                var to = conversion.Type?.SpecialType;
                if (to == SpecialType.System_Object)
                    Dispatch(toObject, conversion, operation, ref pass);
                if (to == SpecialType.System_Char || operand.Type.IsChar())
                    Dispatch(charConversions, conversion, operation, ref pass);
                Visit(operand, ref pass, depth + 1);
                return;
            case OperationKind.Argument when operation is IArgumentOperation argument:
                Visit(argument.Value, ref pass, depth + 1);
                return;
            case var kind when (uint)kind < byKind.Length:
                Dispatch(byKind[(int)kind], operation, operation, ref pass);
                break;
        }

        foreach (var child in operation.ChildOperations)
            Visit(child, ref pass, depth + 1);
    }

    private static string NameOf(IMethodSymbol method) =>
        method.Name == WellKnownMemberNames.InstanceConstructorName ? method.ContainingType.Name : method.Name;

    [MethodImpl(Hot.Path)]
    private void Dispatch(string name, IOperation operation, ref Pass pass)
    {
        if (byName.TryGetValue(name, out var watchers))
            Dispatch(watchers, operation, operation, ref pass);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Dispatch<T>(Watcher<T>? watcher, T subject, IOperation operation, ref Pass pass)
    {
        for (; watcher is not null; watcher = watcher.Next)
        {
            if (watcher.IsWanted(subject))
                watcher.Action(new(operation, pass.Member));
        }
    }

    /// <summary>One walk. Most members set off no rule, and cost no allocation.</summary>
    private struct Pass(OperationBlockAnalysisContext host, ProgramIndex program, Preset preset)
    {
        private MemberContext? member;

        public MemberContext Member => member ??= new(host, program, preset);

        public Stack<IOperation>? TooDeep { get; set; }
    }

    private sealed record Watcher<T>(Func<T, bool> IsWanted, Action<RuleContext> Action, Watcher<T>? Next);
}
