using System.Collections.Immutable;

namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Whether the tests around and before a place keep a range of values away from it.</summary>
internal static class Reachability
{
    private const int MaxEarlierStatements = 100;

    // A guard that is missed is a false alarm, so this search gets more steps than a trace does.
    private const int MaxGuardSteps = 4000;

    /// <summary>Whether the char, byte or number cannot lie in the range where it is used.</summary>
    public static bool UnitExcludes(this Inquiry inquiry, IOperation unit, UnitRange range, IOperation? at = null) =>
        inquiry.IsUnreachable(at ?? unit, inquiry.SupposeUnit(unit, range));

    /// <summary>Whether the string or byte sequence was checked to hold only ASCII before it is used.</summary>
    public static bool IsCheckedAscii(this Inquiry inquiry, IOperation sequence) => inquiry.Once(nameof(IsCheckedAscii), sequence, fresh =>
        fresh.IsUnreachable(sequence, new(UnitRange.NonAscii) { IsSequence = operation => fresh.AreSame(operation, sequence) }), false);

    /// <summary>Whether a regular expression has turned away every text with a surrogate pair before this one is used.</summary>
    public static bool IsCheckedBmp(this Inquiry inquiry, IOperation text) => inquiry.Program.Spells(text.Syntax.SyntaxTree, "IsMatch", inquiry.Cancellation)
        && inquiry.Once(nameof(IsCheckedBmp), text, fresh => fresh.IsUnreachable(text, new(UnitRange.HighSurrogates) { IsSequence = operation => fresh.AreSame(operation, text) }), false);

    /// <summary>Whether the slice that starts at <paramref name="start"/> was just tested, or scanned by a loop that stops outside ASCII.</summary>
    public static bool IsScannedAscii(this Inquiry inquiry, IOperation sequence, IOperation start, IOperation? length)
    {
        if (length.IntegerConstant() == 1) return inquiry.IsUnreachable(sequence, inquiry.SupposeElement(sequence, start, UnitRange.NonAscii));

        var whole = new Supposition(UnitRange.NonAscii) { IsSequence = operation => inquiry.AreSame(operation, sequence) };
        var bounds = inquiry.Definition(length ?? start).DescendantsAndSelf().Select(OperationFacts.Variable).OfType<ISymbol>().ToList();
        return EarlierStatements(sequence).OfType<ILoopOperation>().Any(loop =>
            whole.UnitsOf(loop) is { } units
            && loop.Descendants().Any(part => Write.To(part) is not null && bounds.Any(part.Variable().IsSameAs))
            && (inquiry.Evaluate(ConditionOf(loop), units) == false || !inquiry.Run(loop.Body, units).Can(Outcome.Completes | Outcome.Continues)));
    }

    public static Supposition SupposeUnit(this Inquiry inquiry, IOperation unit, UnitRange range) => new(range)
    {
        IsUnit = operation => inquiry.AreSame(operation, unit) || (inquiry.Definition(unit).AsElementAccess() is var (text, index) && inquiry.IsElement(operation, text, index)),
    };

    public static Supposition SupposeElement(this Inquiry inquiry, IOperation sequence, IOperation index, UnitRange range) =>
        new(range) { IsUnit = operation => inquiry.IsElement(operation, sequence, index) };

    public static bool IsUnreachable(this Inquiry inquiry, IOperation place, Supposition supposed)
    {
        using var step = inquiry.Enter(MaxGuardSteps);
        for (var node = place; node.Parent is { } parent && !step.IsPastBound; node = parent)
        {
            if (inquiry.Skips(parent, node, supposed)) return true;
        }

        return EarlierStatements(place).Any(statement => !inquiry.Run(statement, supposed).Can(Outcome.Completes));
    }

    public static IOperation? ConditionOf(ILoopOperation loop) => (loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition;

    /// <summary>The statements that run before the place in the blocks around it, nearest first.</summary>
    public static IEnumerable<IOperation> EarlierStatements(IOperation place)
    {
        var left = MaxEarlierStatements;
        for (var node = place; node.Parent is { } parent; node = parent)
        {
            var siblings = (parent as IBlockOperation)?.Operations ?? (parent as ISwitchCaseOperation)?.Body ?? ImmutableArray<IOperation>.Empty;
            for (var at = siblings.IndexOf(node) - 1; at >= 0 && left-- > 0; at--) yield return siblings[at];
        }
    }

    /// <summary>Whether the operation reads <c>sequence[index]</c>, or gives both to a test such as <c>char.IsSurrogate(text, i)</c>.</summary>
    private static bool IsElement(this Inquiry inquiry, IOperation operation, IOperation sequence, IOperation index) =>
        (inquiry.Definition(operation).AsElementAccess() ?? (operation is IInvocationOperation { Type.SpecialType: SpecialType.System_Boolean, Arguments: [var text, var at] } ? (text.Value, at.Value) : null))
            is var (otherSequence, otherIndex) && inquiry.AreSame(otherSequence, sequence) && inquiry.AreSame(otherIndex, index);

    private static bool Skips(this Inquiry inquiry, IOperation parent, IOperation child, Supposition supposed) => parent switch
    {
        IConditionalOperation choice => child != choice.Condition && inquiry.Evaluate(choice.Condition, supposed) == (child != choice.WhenTrue),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => child == both.RightOperand && inquiry.Evaluate(both.LeftOperand, supposed) == false,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => child == either.RightOperand && inquiry.Evaluate(either.LeftOperand, supposed) == true,
        ILoopOperation loop and not IWhileLoopOperation { ConditionIsTop: false } => child == loop.Body && inquiry.Evaluate(ConditionOf(loop), supposed) == false,
        ISwitchCaseOperation section => inquiry.Takes(section, supposed) == false,
        ISwitchExpressionOperation choice when child is ISwitchExpressionArmOperation arm && inquiry.RangeOf(choice.Value, supposed) is { } range =>
            Conditions.Matches(arm.Pattern, range) == false
            || choice.Arms.TakeWhile(earlier => earlier != arm).Any(earlier => earlier.Guard is null && Conditions.Matches(earlier.Pattern, range) == true),
        _ => false,
    };
}
