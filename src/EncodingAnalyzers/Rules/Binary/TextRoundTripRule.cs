namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2003.</summary>
internal sealed class TextRoundTripRule() : Rule(Catalog.TextRoundTrip)
{
    public override void Register(Triggers triggers) => triggers.OnMember(RoundTrips.Names, Check);

    private static void Check(RuleContext context)
    {
        var decoding = context.Operation;
        if (context.Inquiry.RoundTripOf(decoding) is not { Consumer: { } encoding } use || context.Inquiry.BinaryContentAt(decoding) is not null) return;
        context.Report(context.Inquiry.CarriesAnyBytes(decoding, use), Catalog.TextRoundTrip, decoding, Coding.From(decoding)?.Input ?? decoding.Subject()!, encoding);
    }
}
