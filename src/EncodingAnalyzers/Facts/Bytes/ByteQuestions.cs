namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: what are these bytes?</summary>
internal static class ByteQuestions
{
    /// <summary>Works for arrays, spans, streams and single bytes.</summary>
    public static IReadOnlyList<ByteOrigin> BytesOf(this Inquiry inquiry, Value bytes) =>
        inquiry.Shared(nameof(BytesOf), bytes, () => new ByteTrace(inquiry).Collect(bytes));

    /// <summary>What a decoding call receives, with the guards on its slice taken into account.</summary>
    public static IReadOnlyList<ByteOrigin> BytesOf(this Inquiry inquiry, Coding decoding, Frame? frame = null)
    {
        var input = new Value(decoding.Input, frame);
        if (inquiry.DecodesScannedAscii(decoding))
            return [new(ByteKind.Ascii, input)];

        var origins = inquiry.BytesOf(input);
        var isPart = Slice.From(decoding.Operation) is { } slice && !inquiry.IsWhole(slice);
        return isPart ? origins.CutBy(new(decoding.Operation, frame)) : origins;
    }

    /// <summary>What the bytes are after a slice, which leaves the spare room of a buffer behind.</summary>
    public static List<ByteOrigin> CutBy(this IEnumerable<ByteOrigin> origins, Value slice) =>
        [.. origins.Where(origin => origin.Kind != ByteKind.Capacity).Select(origin => origin with { Part = slice })];

    public static bool IsPooled(this Inquiry inquiry, Value buffer) =>
        inquiry.OriginsOf(buffer).Any(origin => origin?.Operation.Uses(Apis.PoolRent) == true);

    public static bool IsReadByte(this Inquiry inquiry, IOperation number) =>
        inquiry.OriginsOf(new(number)).Any(origin => origin?.Operation.Uses(Apis.AnyReadByte) == true);

    private static bool DecodesScannedAscii(this Inquiry inquiry, Coding decoding)
    {
        if (decoding.Start is not { } start)
            return false;

        return inquiry.Once(
            nameof(Reachability.IsScannedAscii),
            decoding.Operation,
            fresh => fresh.IsScannedAscii(decoding.Input, start, decoding.Length),
            pastBound: false
        );
    }
}
