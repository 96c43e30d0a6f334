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
        context.Report(inquiry.CarriesAnyBytes(decoding, use), Catalog.TextRoundTrip, decoding, bytes, encoding);
    }
}
