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
    public static bool IsCheckedAscii(this Inquiry inquiry, IOperation sequence) =>
        inquiry.SequenceExcludes(nameof(IsCheckedAscii), sequence, UnitRange.NonAscii);

    /// <summary>Whether a pattern has turned away every text with a surrogate pair before this use.</summary>
    public static bool IsCheckedBmp(this Inquiry inquiry, IOperation text)
    {
        var file = text.Syntax.SyntaxTree;
        if (!Apis.RegexIsMatch.Names.Any(name => inquiry.Program.Spells(file, name, inquiry.Cancellation)))
            return false;

        return inquiry.SequenceExcludes(nameof(IsCheckedBmp), text, UnitRange.HighSurrogates);
    }

    /// <summary>
    /// Whether the slice that starts at <paramref name="start"/> was just tested, or scanned by a loop that stops
    /// outside ASCII.
    /// </summary>
    public static bool IsScannedAscii(this Inquiry inquiry, IOperation sequence, IOperation start, IOperation? length)
    {
        if (length.IntegerConstant() == 1)
            return inquiry.IsUnreachable(sequence, inquiry.SupposeElement(sequence, start, UnitRange.NonAscii));

        var whole = inquiry.SupposeSequence(sequence, UnitRange.NonAscii);
        var parts = inquiry.Definition(length ?? start).DescendantsAndSelf();
        var bounds = parts.Select(OperationFacts.Variable).OfType<ISymbol>().ToList();
        return EarlierStatements(sequence).OfType<ILoopOperation>().Any(Scans);

        bool Scans(ILoopOperation loop) =>
            whole.UnitsOf(loop) is { } units && WritesAny(loop, bounds) && inquiry.Stops(loop, units);
    }

    public static Supposition SupposeUnit(this Inquiry inquiry, IOperation unit, UnitRange range)
    {
        return new(range) { IsUnit = operation => inquiry.AreSame(operation, unit) || IsSameElement(operation) };

        bool IsSameElement(IOperation operation) =>
            inquiry.Definition(unit).AsElementAccess() is { } element
            && inquiry.IsElement(operation, element.Sequence, element.Index);
    }

    public static Supposition SupposeElement(
        this Inquiry inquiry,
        IOperation sequence,
        IOperation index,
        UnitRange range
    ) => new(range) { IsUnit = operation => inquiry.IsElement(operation, sequence, index) };

    public static bool IsUnreachable(this Inquiry inquiry, IOperation place, Supposition supposed)
    {
        using var step = inquiry.Enter(MaxGuardSteps);
        for (var node = place; node.Parent is { } parent && !step.IsPastBound; node = parent)
        {
            if (inquiry.Skips(parent, node, supposed))
                return true;
        }

        return EarlierStatements(place).Any(statement => !inquiry.Run(statement, supposed).Can(Outcome.Completes));
    }

    public static IOperation? ConditionOf(ILoopOperation loop) =>
        (loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition;

    /// <summary>The statements that run before the place in the blocks around it, nearest first.</summary>
    public static IEnumerable<IOperation> EarlierStatements(IOperation place)
    {
        var left = MaxEarlierStatements;
        for (var node = place; node.Parent is { } parent; node = parent)
        {
            var siblings = (parent as IBlockOperation)?.Operations
                ?? (parent as ISwitchCaseOperation)?.Body
                ?? ImmutableArray<IOperation>.Empty;
            for (var at = siblings.IndexOf(node) - 1; at >= 0 && left-- > 0; at--)
            {
                // A local function is often declared behind the return that calls it.
                if (node is not ILocalFunctionOperation || !ExecutionOrder.LeavesFunction(siblings[at]))
                    yield return siblings[at];
            }
        }
    }

    private static Supposition SupposeSequence(this Inquiry inquiry, IOperation sequence, UnitRange range) =>
        new(range) { IsSequence = operation => inquiry.AreSame(operation, sequence) };

    private static bool SequenceExcludes(this Inquiry inquiry, string question, IOperation sequence, UnitRange range) =>
        inquiry.Once(
            question,
            sequence,
            fresh => fresh.IsUnreachable(sequence, fresh.SupposeSequence(sequence, range)),
            pastBound: false
        );

    private static bool WritesAny(ILoopOperation loop, List<ISymbol> variables) =>
        loop.Descendants().Any(part => Write.To(part) is not null && variables.Any(part.Variable().IsSameAs));

    private static bool Stops(this Inquiry inquiry, ILoopOperation loop, Supposition units) =>
        inquiry.Evaluate(ConditionOf(loop), units) == false
        || !inquiry.Run(loop.Body, units).Can(Outcome.Completes | Outcome.Continues);

    /// <summary>
    /// Whether the operation reads <c>sequence[index]</c>, or gives both to a test such as
    /// <c>char.IsSurrogate(text, i)</c>.
    /// </summary>
    private static bool IsElement(this Inquiry inquiry, IOperation operation, IOperation sequence, IOperation index)
    {
        if ((inquiry.Definition(operation).AsElementAccess() ?? AsIndexedTest(operation)) is not { } element)
            return false;

        return inquiry.AreSame(element.Sequence, sequence) && inquiry.AreSame(element.Index, index);
    }

    private static (IOperation Sequence, IOperation Index)? AsIndexedTest(IOperation operation) =>
        operation is IInvocationOperation { Arguments: [var text, var index] } && operation.Type.IsBoolean()
            ? (text.Value, index.Value)
            : null;

    /// <summary>Whether the parent does not run this child under the supposition.</summary>
    private static bool Skips(this Inquiry inquiry, IOperation parent, IOperation child, Supposition supposed) =>
        parent switch
        {
            IConditionalOperation choice when child == choice.WhenTrue => inquiry.Evaluate(choice.Condition, supposed)
                == false,
            IConditionalOperation choice when child == choice.WhenFalse => inquiry.Evaluate(choice.Condition, supposed)
                == true,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both when child == both.RightOperand =>
                inquiry.Evaluate(both.LeftOperand, supposed) == false,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either
                when child == either.RightOperand => inquiry.Evaluate(either.LeftOperand, supposed) == true,
            IWhileLoopOperation { ConditionIsTop: false } => false,
            ILoopOperation loop when child == loop.Body => inquiry.Evaluate(ConditionOf(loop), supposed) == false,
            ISwitchCaseOperation section => inquiry.Takes(section, supposed) == false,
            ISwitchExpressionOperation choice when child is ISwitchExpressionArmOperation arm => inquiry.SkipsArm(
                choice,
                arm,
                supposed
            ),
            _ => false,
        };

    private static bool SkipsArm(
        this Inquiry inquiry,
        ISwitchExpressionOperation choice,
        ISwitchExpressionArmOperation arm,
        Supposition supposed
    )
    {
        if (inquiry.RangeOf(choice.Value, supposed) is not { } range)
            return false;
        if (Conditions.Matches(arm.Pattern, range) == false)
            return true;

        var earlier = choice.Arms.TakeWhile(other => other != arm);
        return earlier.Any(other => other.Guard is null && Conditions.Matches(other.Pattern, range) == true);
    }
}
