namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// A count of chars that becomes a count of characters can no longer serve as a position in the text, or be held
/// against its length.
/// </summary>
internal static class CharCounts
{
    /// <summary>Whether the loop keeps a counter, other than its own index, that is used in such a way.</summary>
    public static bool AreKeptIn(Inquiry inquiry, ILoopOperation loop, ISymbol? index)
    {
        var accesses = inquiry.Program.AccessesAround(loop);
        var steps = loop.Body.Descendants().Where(IsSteppedCounter);
        var counters = steps.Select(counter => counter.Variable()!).Where(counter => !counter.IsSameAs(index));
        var reads = counters.SelectMany(counter => accesses.Reads(counter));
        return reads.Any(read => IsUsedAsLength(inquiry, Write.To(read)?.Store ?? read));
    }

    public static bool IsUsedAsLength(Inquiry inquiry, IOperation count) =>
        IsUsedAsLength(inquiry, new Value(count), []);

    private static bool IsSteppedCounter(IOperation part)
    {
        if (!part.Type.IsInteger() || part.Variable() is null)
            return false;
        return Write.To(part) is { } write && write.Assigned == write.Store && !IsBufferCursor(write.Store);
    }

    private static bool IsUsedAsLength(Inquiry inquiry, Value count, HashSet<Value> seen) =>
        seen.Add(count) && ForwardTrace.From(inquiry, count).Any(use => TakesAsLength(inquiry, use, seen));

    private static bool TakesAsLength(Inquiry inquiry, Use use, HashSet<Value> seen)
    {
        if (use.Consumer is not IBinaryOperation operation)
            return use.Consumer is IRangeOperation or IArrayCreationOperation or IUnaryOperation || IsPosition(use);
        if (operation.IsConcatenation())
            return false;

        var other = inquiry.Definition(operation.OtherOperand(use.Operation));
        if (other.DescendantsAndSelf().Any(part => part.AsLengthOf()?.Type.IsText() == true))
            return true;
        return !operation.IsComparison() && IsUsedAsLength(inquiry, use.Value.With(operation), seen);
    }

    private static bool IsPosition(Use use)
    {
        if (use.Consumer.AsElementAccess()?.Sequence.Type.IsText() == true)
            return true;
        return use.Parameter?.Name is "startIndex" or "index" or "start" or "length" or "count"
            && use.Call?.Subject?.Type.IsText() == true;
    }

    /// <summary>The cursor in <c>buffer[n++] = c</c> goes on counting chars.</summary>
    private static bool IsBufferCursor(IOperation step)
    {
        var element = step.Ancestors().Take(2).FirstOrDefault(parent => parent.AsElementAccess() is not null);
        return element?.Parent is ISimpleAssignmentOperation store && step.IsWithin(store.Target);
    }
}
