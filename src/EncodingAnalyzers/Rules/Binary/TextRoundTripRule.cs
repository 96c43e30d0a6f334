namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2003: bytes are decoded only to be encoded again, which loses those that are not valid text.</summary>
internal sealed class TextRoundTripRule() : Rule(Catalog.TextRoundTrip)
{
    public override void Register(Triggers triggers) => triggers.OnMember(RoundTrips.Names, Check);

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var decoding = context.Operation;
        if (inquiry.RoundTripOf(decoding) is not { Consumer: { } encoding } use)
            return;

        // Content that is known to be binary is ENCA2007.
        if (inquiry.BinaryContentAt(decoding) is not null)
            return;

        var bytes = Coding.From(decoding)?.Input ?? decoding.Subject()!;
        context.Report(Catalog.TextRoundTrip, decoding, EvidenceOf(inquiry, decoding, use), bytes, encoding);
    }

    private static Evidence EvidenceOf(Inquiry inquiry, IOperation decoding, Use encoding)
    {
        var origin = inquiry.OriginOfBytes(
            LossyDecoding.From(inquiry, decoding)!.FindBytes(),
            decoding,
            BreaksOn.Binary
        );
        var fate = inquiry.FateOf(encoding.Consumer!, BreaksOn.Binary);
        if (inquiry.UseOfExactBytes(encoding) is { } use)
            return new(origin, fate, new("needs the bytes as they were", use));

        return new(inquiry.IsUsedAsText(decoding) ? origin.With(Sign.Intent) : origin, fate);
    }
}
