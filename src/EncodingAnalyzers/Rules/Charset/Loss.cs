namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Data that is not known to fit the ASCII or Latin-1 that it goes through.</summary>
/// <param name="Kind">ASCII or Latin-1.</param>
/// <param name="Evidence">Why characters are lost, as part of a sentence; null when that is only not ruled out.</param>
internal sealed record Loss(EncodingKind Kind, string? Evidence)
{
    /// <summary>False where the data may well be a notation or a field of a format, and so ASCII.</summary>
    public bool IsProven { get; init; }

    public static Loss? At(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (KindOf(inquiry, site, frame) is not { } kind)
            return null;

        var loss = site.Decodes
            ? new DecodingLoss(inquiry, site, frame, kind).Find()
            : new EncodingLoss(inquiry, site, frame, kind).Find();
        return loss is { Evidence: null, Kind: EncodingKind.Latin1 } ? null : loss;
    }

    /// <summary>ASCII or Latin-1, when the site can have no other encoding.</summary>
    public static EncodingKind? KindOf(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (inquiry.KnownEncodingsOf(new(site.Encoding, frame)) is not [var first, ..] all)
            return null;

        return all.All(encoding => encoding.LosesSilently && encoding.Kind == first.Kind) ? first.Kind : null;
    }
}
