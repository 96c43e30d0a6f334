namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: does a loop cut its sequence into slices of one size?</summary>
internal static class Strides
{
    /// <summary>A shorter step takes single chars or pairs of digits.</summary>
    private const int MinStride = 3;

    /// <summary>The step by which a loop moves the slice's start, when the slice is as long as that step.</summary>
    public static Write? StrideOf(this Inquiry inquiry, Slice slice)
    {
        if (slice.Start.WithoutConversions() is not { } start)
            return null;
        if ((slice.Length ?? slice.End) is not { } length)
            return null;

        var sizes = inquiry.Terms(length);
        if (Limits.IsFound(sizes))
            return null;

        var factors = inquiry.FactorsOf(start);
        var counters = factors.Select(OperationFacts.Variable).OfType<ISymbol>();
        return counters.SelectMany(inquiry.Program.AccessesAround(start).Writes).FirstOrDefault(MovesBySize);

        bool MovesBySize(Write write)
        {
            if (!CharWalks.IsStep(write))
                return false;
            if (write.Store.EnclosingLoops().FirstOrDefault() is not { } loop || !slice.Operation.IsWithin(loop))
                return false;

            var added = (write.Store as ICompoundAssignmentOperation)?.Value ?? write.Store;
            var steps = factors.Count > 1 ? factors : inquiry.Terms(added);
            return steps.Any(step => MayBeStride(step, write) && IsSize(step) && inquiry.IsFixedIn(loop, step));
        }

        bool IsSize(IOperation step) => sizes.Any(size => inquiry.AreSame(size, step));
    }

    /// <summary>Both sides of <c>index * size</c>, or else the start itself.</summary>
    private static List<IOperation> FactorsOf(this Inquiry inquiry, IOperation start) =>
        inquiry.Definition(start) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            ? [.. product.Operands()]
            : [start];

    private static bool MayBeStride(IOperation step, Write counter) =>
        step.IntegerConstant() is null or >= MinStride
        && !step.Variable().IsSameAs(counter.Target.Variable())
        && step.AsLengthOf() is null;

    /// <summary>A size that the loop reads anew on each pass is a field of the data, not a limit.</summary>
    private static bool IsFixedIn(this Inquiry inquiry, ILoopOperation loop, IOperation size)
    {
        if (size.ConstantValue.HasValue)
            return true;
        if (size.Variable() is not { } variable)
            return false;

        return !inquiry.Program.AccessesAround(loop).Writes(variable).Any(write => write.Store.IsWithin(loop));
    }
}
