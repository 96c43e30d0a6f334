namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2006: Base64 is made from the hex digits of a hash, rather than from the hash itself.</summary>
internal sealed class Base64OfHexRule() : Rule(Catalog.Base64OfHex)
{
    public override void Register(Triggers triggers) => triggers.OnMember(Apis.ToBase64String.Names, Check);

    /// <summary>The hex text that the call encodes, and the expression that makes that text from a hash.</summary>
    public static (IOperation Text, IOperation Digest)? Find(Inquiry inquiry, IOperation base64)
    {
        if (Call.From(base64)?.Argument(0) is not { } bytes)
            return null;
        if (inquiry.BytesOf(new Value(bytes)) is not [{ Text: { } text }])
            return null;

        var parts = inquiry.TextOf(text).Where(origin => !IsEmptyOrFormat(origin)).ToList();
        if (parts is not [{ Kind: TextKind.Ascii, Producer: var hex }])
            return null;
        if (BytesBehind(hex.Operation) is not { } digest)
            return null;

        var origins = inquiry.BytesOf(hex.With(digest));
        return origins.Count > 0 && origins.All(origin => origin.Kind.IsHashLike()) ? (text.Operation, digest) : null;
    }

    private static void Check(RuleContext context)
    {
        if (Find(context.Inquiry, context.Operation) is { } found)
            context.Advise(Catalog.Base64OfHex, context.Operation, found.Text);
    }

    private static bool IsEmptyOrFormat(TextOrigin part) =>
        part.Producer.Operation.TextConstant() is { } constant
        && (constant is "" || Markers.PaddedHexFormats.Contains(constant));

    /// <summary>What a call writes as hex. A part that is not text is a byte that a format writes.</summary>
    private static IOperation? BytesBehind(IOperation hex)
    {
        if (!hex.Type.IsText())
            return hex;

        return Call.From(hex) is { } call && call.Is(Apis.BytesToHex) ? call.Subject : null;
    }
}
