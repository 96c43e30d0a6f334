namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>One of several pieces of a stream, as it reaches a decoding.</summary>
/// <param name="Read">The read, the loop over segments, or the parameter that the piece comes from.</param>
/// <param name="Loop">The loop that gets one piece a pass; null when the pieces come in separate calls.</param>
internal sealed record Piece(IOperation Read, ILoopOperation? Loop)
{
    /// <summary>The call through which the read was reached, if it is in a helper.</summary>
    public Frame? Frame { get; init; }
}

/// <summary>
/// Answers: can these bytes start or end in the middle of a character, because a stream handed them over as they came?
/// </summary>
internal static class Pieces
{
    /// <summary>Null for a whole record, a slice at a delimiter, a datagram, and a read that is not repeated.</summary>
    public static Piece? PieceAmong(this Inquiry inquiry, IEnumerable<ByteOrigin> origins)
    {
        foreach (var origin in origins.Where(origin => origin.Kind == ByteKind.StreamPiece))
        {
            var read = origin.Producer.Operation;
            if (origin.Part is { } part && !inquiry.EndsWithRead(part, read))
                continue;
            if (inquiry.KeepsMessagesWhole(read))
                continue;

            var loop = inquiry.LoopThatRepeats(read);
            if (loop is not null || inquiry.IsCalledForEachPiece(read))
                return new(read, loop) { Frame = origin.Producer.Frame };
        }

        return null;
    }

    /// <summary>Whether a number is the count that the read gave.</summary>
    public static bool IsCountOf(this Inquiry inquiry, Value number, IOperation read)
    {
        var count = number.Operation.WithoutConversions();
        if (IsCountInResult(count))
            return true;

        var isGivenWithPiece = IsGivenToWriteOverride(read) && count is IParameterReferenceOperation;
        return inquiry.OriginsOf(number).Any(origin => origin?.Operation.Uses(Apis.CountOfRead) ?? isGivenWithPiece);
    }

    public static bool IsGivenToWriteOverride(IOperation operation)
    {
        if (operation is not IParameterReferenceOperation { Parameter: { Ordinal: 0 } buffer })
            return false;

        return buffer.ContainingSymbol is IMethodSymbol { IsOverride: true } method && method.Is(Apis.StreamWrite);
    }

    private static bool IsCountInResult(IOperation count) =>
        count is IPropertyReferenceOperation { Instance: { } result }
        && count.Uses(Apis.CountInResult)
        && !result.Type.IsBytes();

    /// <summary>Whether a slice runs to the end of what the read gave, at least on some path.</summary>
    private static bool EndsWithRead(this Inquiry inquiry, Value part, IOperation read)
    {
        if (Slice.From(part.Operation) is not { } slice || (slice.Length ?? slice.End) is not { } length)
            return false;

        var terms = inquiry.Terms(length);
        var hasFallback = inquiry.Definition(length).DescendantsAndSelf().Any(term => term is IConditionalOperation);
        if (Limits.IsFound(terms) && !hasFallback)
            return false;

        return terms.Any(term => inquiry.IsCountOf(part.With(term), read));
    }

    /// <summary>
    /// A datagram is whole. So is a WebSocket message that is refused, or gathered in a branch of its own,
    /// unless it came in one frame.
    /// </summary>
    private static bool KeepsMessagesWhole(this Inquiry inquiry, IOperation read)
    {
        if (read.Subject() is { } socket && socket.Type.Is(Types.Socket))
            return inquiry.IsDatagramSocket(socket);

        return read.PartsOfMember().Any(part => part.Uses(Apis.EndOfMessage) && SetsUnfinishedAside(part, read));
    }

    private static bool IsDatagramSocket(this Inquiry inquiry, IOperation socket)
    {
        var setup = inquiry.OriginsOf(new(socket)).SelectMany(origin => origin?.Operation.Descendants() ?? []);
        return setup.Any(part => part.Uses(Apis.DatagramSocketKind)) || socket.Variable().IsNamedWith(Words.Datagram);
    }

    private static bool SetsUnfinishedAside(IOperation isFinished, IOperation read)
    {
        var test = isFinished.Ancestors().OfType<IConditionalOperation>().FirstOrDefault();
        if (test is null || !isFinished.IsWithin(test.Condition))
            return false;

        var unfinished = isFinished.Parent is IUnaryOperation ? test.WhenTrue : test.WhenFalse;
        if (unfinished is null)
            return false;
        if (ExecutionOrder.LeavesFunction(unfinished))
            return true;
        if (test.WhenFalse is null || read.IsWithin(unfinished))
            return false;

        return unfinished.Descendants().Any(again => again.Member().IsSameAs(read.Member()));
    }
}
