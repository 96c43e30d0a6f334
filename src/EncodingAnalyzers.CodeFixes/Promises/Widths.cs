namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>Finds code that counts on the length of a result, or on offsets in it, which a repair would shift.</summary>
internal sealed class Widths
{
    // A last separator or line break is taken off whatever stands before it.
    private const int MaxEnding = 2;

    private readonly Repair repair;
    private readonly Spread spread;

    private Widths(Repair repair, Spread spread)
    {
        this.repair = repair;
        this.spread = spread;
    }

    public static bool AreCountedOn(Repair repair) =>
        AreFixedIn(repair, Spread.OfContent(repair.Site.Solution, repair.Results));

    public static bool AreFixedIn(Repair repair, Spread spread) =>
        spread.Places.Any(new Widths(repair, spread).IsCountedOn);

    private bool IsCountedOn(IOperation place)
    {
        var use = new Use(new(place));
        if (use.Consumer is not { } consumer || repair.Removes(consumer.Syntax) || repair.Results.Contains(consumer))
            return false;
        if (place.Type.IsStream())
            return IsMovedToFixedOffset(use);
        if (!place.Type.IsText() && !place.Type.IsBytes())
            return false;

        var inquiry = repair.Site.Solution.About(place);
        if (consumer.AsLengthOf() == place)
            return inquiry.UsesOfNumber(consumer).Any(DemandsLength);
        if (consumer.AsElementAccess() is var (sequence, index))
            return sequence == place && IsFixedPosition(inquiry, consumer, index);
        if (use.Call is not { } call || call.Method.IsInSource())
            return false;

        var positions = call.Arguments.Where(argument => IsPositionInPlace(argument, use));
        return IsCopiedIntoField(inquiry, call, place)
            || positions.Any(position => IsFixedPosition(inquiry, consumer, position.Value));
    }

    /// <summary>In <c>builder.Insert(4, text)</c> the number is no position in the text.</summary>
    private static bool IsPositionInPlace(IArgumentOperation argument, Use place) =>
        argument is { ArgumentKind: ArgumentKind.Explicit, Parameter: { } parameter }
        && parameter.Is(Parameters.Positions)
        && parameter.Ordinal > (place.Parameter?.Ordinal ?? -1);

    private static bool IsMovedToFixedOffset(Use stream)
    {
        var offset = stream.Consumer.Uses(Apis.StreamSeek)
            ? stream.Call?.Argument(0) ?? Write.To(stream.Consumer)?.Assigned
            : null;
        return offset.IntegerConstant() is not (null or 0);
    }

    private bool DemandsLength(Use length)
    {
        if (length.Consumer is not IBinaryOperation test || !test.IsComparison() || length.Operation.IsTestForEmpty())
            return false;

        var other = test.OtherOperand(length.Operation);
        if (other.DescendantsAndSelf().Any(part => spread.Holds(part.AsLengthOf())))
            return false;

        // A new spelling makes every value longer, so even an upper limit is in the way.
        var isExact = test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;
        return isExact || (repair.Effect == Effect.Respells && other.ConstantValue.HasValue);
    }

    /// <summary>A position moves with the result if it comes from its length, from a search, or from a walk over it.</summary>
    private bool IsFixedPosition(Inquiry inquiry, IOperation consumer, IOperation position)
    {
        var bare = position.WithoutConversions();
        if (bare is IRangeOperation range)
            return range.ChildOperations.Any(edge => IsFixedPosition(inquiry, consumer, edge));
        if (bare.IntegerConstant() == 0)
            return false;
        if (DistanceFromEnd(bare) is { } distance)
            return distance > MaxEnding;
        if (repair.Changes(position) || IsFurtherLimit(inquiry, consumer))
            return false;

        var terms = inquiry.Terms(bare);
        return !terms.Any(term => IsPlaceOfMatch(term) || MovesWithResult(inquiry, term));
    }

    /// <summary>The constant in <c>^4</c> or <c>text.Length - 4</c>.</summary>
    private static long? DistanceFromEnd(IOperation position) =>
        position switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => fromEnd.Operand.IntegerConstant() ?? 0,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest
                when rest.LeftOperand.AsLengthOf() is not null => rest.RightOperand.IntegerConstant(),
            _ => null,
        };

    private static bool IsPlaceOfMatch(IOperation term) =>
        term.Member()?.ContainingType.Is(Types.AnyOfRegularExpressions) == true;

    private static bool IsFurtherLimit(Inquiry inquiry, IOperation consumer) =>
        Slice.From(consumer) is { } slice && slice.Sequence.Type.IsText() && inquiry.LimitOf(slice) is not null;

    private bool MovesWithResult(Inquiry inquiry, IOperation term)
    {
        if (term.DescendantsAndSelf().Any(spread.Holds) || term.Uses(Apis.GetByteCount))
            return true;

        var writes = term.Variable() is { } counter ? inquiry.Program.AccessesAround(term).Writes(counter) : [];
        return writes.Any(write => CharWalks.IsStep(write) || Limits.IsFound([write.Assigned ?? write.Store]));
    }

    /// <summary>A buffer that is not sized from the result overflows, or the result runs into the next field.</summary>
    private bool IsCopiedIntoField(Inquiry inquiry, Call call, IOperation place)
    {
        if (!call.Is(Apis.CopyingInto) || call.Argument(Parameters.CopyTarget) is not { } target || target == place)
            return false;

        var buffer = target.WithoutConversions();
        var whole = Views.Table.Find(buffer.Member()) == View.Alias ? buffer.Subject()! : buffer;
        return inquiry.SizeOf(new(whole)) is not { } size
            || !inquiry.Terms(size).Any(term => MovesWithResult(inquiry, term));
    }
}
