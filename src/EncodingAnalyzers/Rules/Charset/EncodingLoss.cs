namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Whether something can be lost where text is encoded as ASCII or Latin-1.</summary>
internal sealed class EncodingLoss(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
{
    public bool IsPossible(BreakingInput breaksOn)
    {
        if (!inquiry.TextInto(site, frame).MayReach(breaksOn.FirstUnit))
            return false;

        var output = inquiry.OutputOf(site, frame);
        if (output.Any(destination => destination.Sink.NeedsBinary()) || output.Any(IsRoundTripTest))
            return false;

        // Latin-1 bytes that are decoded another way are a carrier, or a fault with a rule of its own.
        return kind != EncodingKind.Latin1 || !output.Any(IsDecodedAnotherWay);
    }

    /// <summary>Encoding a text, decoding it again and comparing is a way to test whether it fits.</summary>
    private bool IsRoundTripTest(Destination destination)
    {
        if (destination.Sink != Sink.Decoded)
            return false;

        var again = inquiry.DestinationsOf(destination.Use.Value.With(destination.Use.Consumer!));
        return again.Count > 0 && again.All(next => next.Sink == Sink.Compared);
    }

    private bool IsDecodedAnotherWay(Destination destination) =>
        Coding.From(destination.Use.Consumer) is { Decodes: true } next && !inquiry.IsAlwaysIn(next, kind);
}
