namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>A count of chars that becomes a count of characters can no longer serve as a position in the text, or be held against its length.</summary>
internal static class CharCounts
{
    /// <summary>Whether the loop keeps a counter, other than its own index, that is used in such a way.</summary>
    public static bool AreKeptIn(Inquiry inquiry, ILoopOperation loop, ISymbol? index)
    {
        var accesses = inquiry.Program.AccessesAround(loop);
        return loop
            .Body.Descendants()
            .Where(part =>
                part.Type.IsInteger()
                && part.Variable() is not null
                && Write.To(part) is { } write
                && write.Assigned == write.Store
                && !IsBufferCursor(write.Store)
            )
            .Select(counter => counter.Variable()!)
            .Where(counter => !counter.IsSameAs(index))
            .Any(counter =>
                accesses.Reads(counter).Any(read => IsUsedAsLength(inquiry, Write.To(read)?.Store ?? read))
            );
    }

    public static bool IsUsedAsLength(Inquiry inquiry, IOperation count) =>
        IsUsedAsLength(inquiry, new Value(count), []);

    private static bool IsUsedAsLength(Inquiry inquiry, Value count, HashSet<Value> seen) =>
        seen.Add(count)
        && ForwardTrace
            .From(inquiry, count)
            .Any(use =>
                use.Consumer switch
                {
                    IBinaryOperation sum when sum.IsConcatenation() => false,
                    IBinaryOperation operation => inquiry
                        .Definition(operation.OtherOperand(use.Operation))
                        .DescendantsAndSelf()
                        .Any(part => part.AsLengthOf()?.Type.IsText() == true)
                        || (!operation.IsComparison() && IsUsedAsLength(inquiry, use.Value.With(operation), seen)),
                    IRangeOperation or IArrayCreationOperation or IUnaryOperation => true,
                    var consumer => consumer.AsElementAccess()?.Sequence.Type.IsText() == true
                        || (
                            use.Parameter?.Name is "startIndex" or "index" or "start" or "length" or "count"
                            && use.Call?.Subject?.Type.IsText() == true
                        ),
                }
            );

    /// <summary>The cursor in <c>buffer[n++] = c</c> goes on counting chars.</summary>
    private static bool IsBufferCursor(IOperation step) =>
        step.Ancestors().Take(2).FirstOrDefault(parent => parent.AsElementAccess() is not null)?.Parent
            is ISimpleAssignmentOperation store
        && step.IsWithin(store.Target);
}
