namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2006.</summary>
internal sealed class Base64OfHexRule() : Rule(Catalog.Base64OfHex)
{
    public override void Register(Triggers triggers) => triggers.OnMember(["ToBase64String"], Check);

    /// <summary>The hex text that the call encodes, and the expression that makes that text from a hash.</summary>
    public static (IOperation Text, IOperation Digest)? Find(Inquiry inquiry, IOperation base64)
    {
        if (Call.From(base64)?.Argument(0) is not { } bytes || inquiry.BytesOf(new Value(bytes)) is not [{ Text: { } text }]) return null;
        var parts = inquiry.TextOf(text).Where(origin => origin.Producer.Operation.TextConstant() is not ("" or "x2" or "X2" or "{0:x2}" or "{0:X2}")).ToList();
        if (parts is not [{ Kind: TextKind.Ascii, Producer: var hex }]) return null;

        var digest = hex.Operation.Type.IsString() || hex.Operation.Type.IsText() ? Call.From(hex.Operation) is { Name: "ToString" or "ToHexString" or "ToHexStringLower" or "ToHex" or "ToHexLower" } call ? call.Subject : null : hex.Operation;
        return digest is not null && inquiry.BytesOf(hex.With(digest)) is { Count: > 0 } origins && origins.All(origin => origin.Kind.IsHashLike()) ? (text.Operation, digest) : null;
    }

    private static void Check(RuleContext context)
    {
        if (Find(context.Inquiry, context.Operation) is var (text, _)) context.Report(Catalog.Base64OfHex, context.Operation, text);
    }
}
