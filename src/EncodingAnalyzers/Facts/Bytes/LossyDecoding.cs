namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>A call that decodes all of its input, and silently replaces the bytes that do not fit.</summary>
/// <param name="Kind">The encoding that it decodes with.</param>
/// <param name="FindBytes">Traces its input, which is costly.</param>
internal sealed record LossyDecoding(EncodingKind Kind, Func<IReadOnlyList<ByteOrigin>> FindBytes)
{
    /// <summary>Null when the call loses nothing, or throws rather than lose something.</summary>
    public static LossyDecoding? From(Inquiry inquiry, IOperation decoding)
    {
        if (Call.From(decoding) is not { } call)
            return null;
        if (call.Is(Apis.HttpBodyAsString))
            return new(EncodingKind.Utf8, () => [new(ByteKind.HttpContent, new(decoding))]);
        if (ReaderBehind(inquiry, call) is { } reader && reader.StreamArgument() is { } stream)
            return With(reader.EncodingArgument(), () => inquiry.BytesOf(new Value(stream)));
        if (Coding.From(decoding) is { Decodes: true } coding)
            return With(coding.Encoding, () => inquiry.BytesOf(coding));

        return null;

        LossyDecoding? With(IOperation? encoding, Func<IReadOnlyList<ByteOrigin>> findBytes) =>
            KindOf(inquiry, encoding) is { } kind ? new(kind, findBytes) : null;
    }

    /// <summary>The kind of an encoding that is known to lose bytes silently. No encoding at all means UTF-8.</summary>
    public static EncodingKind? KindOf(Inquiry inquiry, IOperation? encoding)
    {
        if (encoding is null || encoding.IsNull())
            return EncodingKind.Utf8;
        if (inquiry.KnownEncodingsOf(new(encoding)) is not [{ Throws: false } only])
            return null;

        return only.Kind is EncodingKind.Unknown or EncodingKind.Latin1 or EncodingKind.CodePage ? null : only.Kind;
    }

    /// <summary>The call that made the <c>StreamReader</c> which is read to its end.</summary>
    private static Call? ReaderBehind(Inquiry inquiry, Call read)
    {
        if (!read.Is(Apis.ReadToEnd))
            return null;

        var made = Call.From(inquiry.SoleOriginOf(new(read.Instance!))?.Operation);
        return made is not null && made.Method.ContainingType.Is(Types.StreamReader) ? made : null;
    }
}
