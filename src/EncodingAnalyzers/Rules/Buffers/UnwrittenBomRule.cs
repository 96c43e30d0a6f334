namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4007: a byte-order mark is asked for or needed, but the call that encodes writes none.</summary>
internal sealed class UnwrittenBomRule() : Rule(Catalog.UnwrittenBom)
{
    public override void Register(Triggers triggers) =>
        triggers.OnMember([.. Apis.GetBytes.Names, Types.StringContent.Name], Check);

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (TextSite.From(context.Operation) is not { Decodes: false, Input: { } text } site)
            return;
        if (inquiry.KnownEncodingsOf(new(site.Encoding)) is not [{ EmitsBom: true, Origin: { } origin } encoding])
            return;
        if (NeedForBom(inquiry, site, origin, encoding.Kind) is not { } need)
            return;
        if (site.Operation.MindsBom() || StartsWithBom(inquiry, text))
            return;

        var api = site.Coding is null ? Types.StringContent.Name : nameof(System.Text.Encoding.GetBytes);
        var fate = inquiry.FateOf(site, null, BreaksOn.EveryRun);
        var asking = IsAskedFor(inquiry, origin) ? new Contradiction("asks for a BOM", origin) : null;
        var evidence = new Evidence(Origin.Unknown(site.Operation, BreaksOn.EveryRun), fate, asking);
        context.Report(Catalog.UnwrittenBom, site.Operation, evidence, site.Encoding, need, api);
    }

    private static string? NeedForBom(Inquiry inquiry, TextSite site, IOperation encoding, EncodingKind kind)
    {
        if (IsAskedFor(inquiry, encoding) && !WouldBeHarmed(inquiry, site))
            return "asks for a byte-order mark";
        if (kind != EncodingKind.Utf8 && IsWholeFile(inquiry, site))
            return "needs a byte-order mark to be recognised in a file";

        return null;
    }

    private static bool WouldBeHarmed(Inquiry inquiry, TextSite site) =>
        inquiry
            .OutputOf(site)
            .Any(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential or Sink.Decoded);

    private static bool StartsWithBom(Inquiry inquiry, IOperation text) =>
        inquiry.PrefixesOf(new(text)).Any(start => start.StartsWith(Markers.BomText, StringComparison.Ordinal));

    private static bool IsAskedFor(Inquiry inquiry, IOperation encoding)
    {
        if (encoding is not IObjectCreationOperation)
            return false;
        if (Call.From(encoding)!.Argument(Parameters.EmitsBom).BooleanConstant() != true)
            return false;

        // `new UTF8Encoding(true, true)` is mostly written for its second argument.
        if (Encodings.Identify(encoding).Throws)
            return false;

        // An encoding that a writer also gets has its BOM written there.
        return ForwardTrace.From(inquiry, new(encoding)).All(use => use.Call is { } call && LeavesBomOut(call));
    }

    private static bool LeavesBomOut(Call call) =>
        call.Is(Apis.GetBytes) || call.Is(Apis.GetByteCount) || call.Method.ContainingType.Is(Types.StringContent);

    private static bool IsWholeFile(Inquiry inquiry, TextSite site)
    {
        if (site.Operation.EnclosingLoops().Any())
            return false;

        var destinations = inquiry.OutputOf(site).Where(destination => destination.Sink != Sink.Measured).ToList();
        if (destinations is not [{ Sink: Sink.Written, IsAltered: false, Use.Call: { } write }])
            return false;

        return write.Name.StartsWith(Markers.WholeFileWritePrefix, StringComparison.Ordinal)
            || IsOnlyWriteToNewFile(inquiry, write);
    }

    private static bool IsOnlyWriteToNewFile(Inquiry inquiry, Call write)
    {
        if (write.Instance is not { } file || inquiry.SoleOriginOf(new(file)) is not { } opened)
            return false;

        return opened.Operation.Uses(Apis.FileForWriting) && ForwardTrace.From(inquiry, opened).Count(MayWrite) == 1;
    }

    private static bool MayWrite(Use file) =>
        file.Gap != Gap.None
        || file.Parameter is not null
        || file.Call?.Name.StartsWith(Markers.WritePrefix, StringComparison.Ordinal) == true;
}
