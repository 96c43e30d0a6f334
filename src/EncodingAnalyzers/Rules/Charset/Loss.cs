namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Data that is not known to fit the ASCII or Latin-1 that it goes through.</summary>
/// <param name="Site">Where it does.</param>
/// <param name="Kind">ASCII or Latin-1.</param>
/// <param name="Evidence">Where the data comes from and goes.</param>
internal sealed record Loss(TextSite Site, EncodingKind Kind, Evidence Evidence)
{
    /// <summary>Whether something speaks for a loss, beyond that nothing rules it out.</summary>
    public bool IsIndicated =>
        Evidence
            is { Contradiction: not null }
                or { Fate.Kind: FateKind.Identity }
                or { Origin: { Kind: >= OriginKind.Open, Sign: not Sign.Field } };

    public static Loss? At(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (KindOf(inquiry, site, frame) is not { } kind)
            return null;

        var breaksOn = kind == EncodingKind.Ascii || site.Decodes ? BreaksOn.NonAscii : BreaksOn.NonLatin1;
        var canLose = site.Decodes
            ? new DecodingLoss(inquiry, site, frame, kind).IsPossible()
            : new EncodingLoss(inquiry, site, frame, kind).IsPossible(breaksOn);
        if (!canLose)
            return null;

        var twin = kind == EncodingKind.Ascii ? inquiry.TwinInUtf8(site) : null;
        var evidence = new Evidence(
            inquiry.OriginInto(site, frame, breaksOn),
            inquiry.FateOf(site, frame, breaksOn),
            twin
        );
        var loss = new Loss(site, kind, evidence);
        return kind == EncodingKind.Ascii || loss.IsIndicated ? loss : null;
    }

    /// <summary>ASCII or Latin-1, when the site can have no other encoding.</summary>
    public static EncodingKind? KindOf(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (inquiry.KnownEncodingsOf(new(site.Encoding, frame)) is not [var first, ..] all)
            return null;

        return all.All(encoding => encoding.LosesSilently && encoding.Kind == first.Kind) ? first.Kind : null;
    }
}
