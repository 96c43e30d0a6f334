namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4007.</summary>
internal sealed class UnwrittenBomRule() : Rule(Catalog.UnwrittenBom)
{
    public override void Register(Triggers triggers) => triggers.OnMember(["GetBytes", "StringContent"], Check);

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (TextSite.From(context.Operation) is not { Decodes: false, Input: { } text } site || inquiry.KnownEncodingsOf(new(site.Encoding)) is not [{ EmitsBom: true, Origin: { } origin } encoding]) return;

        var need = IsAskedFor(inquiry, origin) && !inquiry.OutputOf(site).Any(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential or Sink.Decoded) ? "asks for a byte-order mark"
            : encoding.Kind != EncodingKind.Utf8 && IsWholeFile(inquiry, site) ? "needs a byte-order mark to be recognised in a file" : null;
        if (need is null || site.Operation.MindsBom() || inquiry.PrefixesOf(new(text)).Any(start => start.StartsWith("\uFEFF", StringComparison.Ordinal))) return;
        context.Report(Catalog.UnwrittenBom, site.Operation, site.Encoding, need, site.Coding is null ? "StringContent" : "GetBytes");
    }

    /// <summary><c>new UTF8Encoding(true, true)</c> is mostly written for its second argument, and an encoding that a writer also gets has its BOM written there.</summary>
    private static bool IsAskedFor(Inquiry inquiry, IOperation origin) =>
        origin is IObjectCreationOperation creation && Call.From(creation)!.Argument(parameter => parameter.Name is "encoderShouldEmitUTF8Identifier" or "byteOrderMark").BooleanConstant() == true
        && !Encodings.Identify(origin).Throws
        && ForwardTrace.From(inquiry, new(origin)).All(use => use.Call is { } call && (call.Name is "GetBytes" or "GetByteCount" || call.Method.ContainingType.Name == "StringContent"));

    private static bool IsWholeFile(Inquiry inquiry, TextSite site) => !site.Operation.EnclosingLoops().Any() && inquiry.OutputOf(site).Where(destination => destination.Sink != Sink.Measured).ToList() is [{ Sink: Sink.Written, IsAltered: false, Use.Call: { } write }]
        && (write.Name.StartsWith("WriteAllBytes", StringComparison.Ordinal)
            || (write.Instance is { } file && inquiry.SoleOriginOf(new(file)) is { } opened && opened.Operation.Member() is { Name: "Create" or "OpenWrite", ContainingType.Name: "File" }
                && ForwardTrace.From(inquiry, opened).Count(use => use.Gap != Gap.None || use.Parameter is not null || use.Call?.Name.StartsWith("Write", StringComparison.Ordinal) == true) == 1));
}
