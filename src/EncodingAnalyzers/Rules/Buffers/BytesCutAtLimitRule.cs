namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4003.</summary>
internal sealed class BytesCutAtLimitRule() : Rule(Catalog.BytesCutAtLimit)
{
    public override void Register(Triggers triggers) => triggers.OnMember([.. Coding.DecodingMethods, "ToBase64String"], Check);

    /// <summary>The cut that the bytes of a text have been through before they are decoded, the limit that placed it, and the text.</summary>
    public static (Slice Cut, IOperation Limit, ByteOrigin Bytes)? Find(Inquiry inquiry, IOperation decoding)
    {
        var input = Coding.From(decoding) is { Decodes: true } coding ? coding.Input : IsEncodedWord(decoding) ? Call.From(decoding)!.Argument(0) : null;
        if (input is null || inquiry.BytesOf(new Value(input)) is not [var first, ..] origins || !origins.All(origin => origin.Kind == ByteKind.Text)) return null;
        if (first.Encoding is not { } encoding || !inquiry.EncodingOf(encoding).MayBeMultiByte() || (first.Text is { } text && !inquiry.CharsOf(text).MayReach(0x80))) return null;

        var cut = new[] { decoding }.Concat(origins.Select(origin => origin.Part?.Operation)).Select(Slice.From).Append(Resized(inquiry, input))
            .FirstOrDefault(slice => slice is not null && !inquiry.IsWhole(slice));
        if (cut is null || LooksForBoundary(cut.Operation) || LooksForBoundary(decoding)) return null;

        // The count that GetBytes returned is the end of the text.
        var limit = inquiry.LimitOf(cut) ?? (cut is { Start: null, Length: { } length } && inquiry.Definition(length).Variable() is IParameterSymbol or IFieldSymbol && Coding.From(first.Producer.Operation)?.ReturnsResult == true
            && first.Producer.Operation.Root() == cut.Operation.Root() ? length : null);
        return limit is null || (Coding.From(decoding) is not null && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(decoding)))) ? null : (cut, limit, first);
    }

    private static void Check(RuleContext context)
    {
        if (Find(context.Inquiry, context.Operation) is var (cut, limit, _)) context.Report(Catalog.BytesCutAtLimit, context.Operation, cut.Sequence, limit);
    }

    /// <summary>A mail reader decodes each encoded word of a header by itself (RFC 2047, section 5).</summary>
    private static bool IsEncodedWord(IOperation base64) =>
        base64.Member()?.Name == "ToBase64String" && Placement.Of(base64)?.Before?.EndsWith("?B?", StringComparison.OrdinalIgnoreCase) == true;

    private static Slice? Resized(Inquiry inquiry, IOperation bytes) => bytes.WithoutConversions() is ILocalReferenceOperation local
        && inquiry.Program.AccessesAround(local).Reaching(local).Writes.Select(write => Call.From(write.Store)).FirstOrDefault(call => call?.Is(Types.Array, "Resize") == true) is { } resize
            ? new(resize.Operation, resize.Argument(0)!, null, resize.Argument(1)) : null;

    /// <summary>Whether the code tests for continuation bytes, or removes the U+FFFD that the cut leaves.</summary>
    private static bool LooksForBoundary(IOperation place) => place.PartsOfMember().Any(part =>
        (part is ILiteralOperation && part.IntegerConstant() is 0xC0 or 0x80 or 0xBF or 0xFFFD) || part.TextConstant() == "\uFFFD" || part is ICatchClauseOperation
        || part.Member()?.Name is "DecodeLastFromUtf8" or "DecodeFromUtf8" or "IsValid" || part.Member().IsNamedWith("continuation", "boundary"));
}
