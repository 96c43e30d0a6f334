namespace EncodingAnalyzers.Rules.Charset;

/// <summary>
/// Data goes through ASCII or Latin-1, which silently drop what does not fit. ENCA3003 where there is evidence of
/// loss, and ENCA3009 where there is none either way.
/// </summary>
internal sealed class LossyEncodingRule() : Rule(Catalog.LossyEncoding, Catalog.UnprovenAscii)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(TextSite.Names, CheckSite);
        triggers.OnMember(Apis.LossyEncodingSources.Names, CheckArgument);
    }

    /// <summary>The places in a helper that an encoding given to it reaches, unless all callers give such.</summary>
    public static IEnumerable<(TextSite Site, Frame Frame)> SitesInHelper(Inquiry inquiry, IOperation encoding)
    {
        if (encoding.ReceivingCall()?.Method.IsInSource() != true || !Encodings.Identify(encoding).LosesSilently)
            yield break;

        foreach (var use in ForwardTrace.From(inquiry, new(encoding)))
        {
            if (use.Value.Frame is not { } frame || TextSite.From(use.Consumer) is not { } site)
                continue;
            if (Loss.KindOf(inquiry, site, null) is null)
                yield return (site, frame);
        }
    }

    private static void CheckSite(RuleContext context)
    {
        if (TextSite.From(context.Operation) is not { } site)
            return;
        if (Loss.At(context.Inquiry, site, null) is not { } loss)
            return;

        Report(context, loss);
    }

    /// <summary>Reports one loss in the helper.</summary>
    private static void CheckArgument(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var losses = SitesInHelper(inquiry, context.Operation)
            .Select(found => Loss.At(inquiry, found.Site, found.Frame));
        if (losses.OfType<Loss>().WithStrongest(loss => loss.Evidence) is { } worst)
            Report(context, worst);
    }

    private static void Report(RuleContext context, Loss loss)
    {
        var (site, kind, evidence) = loss;
        var data = site.Input ?? (object)Call.Display((IMethodSymbol)site.Operation.Member()!);
        var advice = Advice(context.Inquiry, site);
        if (!loss.IsIndicated)
        {
            context.Report(Catalog.UnprovenAscii, context.Operation, evidence, data, advice);
            return;
        }

        context.Report(Catalog.LossyEncoding, context.Operation, evidence, data, kind.Describe(), Damage(loss), advice);
    }

    /// <summary>Bytes that are not shown to be text may be a digest, which UTF-8 damages as well.</summary>
    private static string Advice(Inquiry inquiry, TextSite site) =>
        site.Decodes && !inquiry.BytesInto(site).All(origin => origin.Kind.IsText())
            ? "decode text with the encoding that it has, and write binary data as Base64 or hex"
            : "use UTF-8, or an encoding that throws";

    private static string Damage(Loss loss)
    {
        if (loss.Kind == EncodingKind.Ascii)
            return "turns every other character into '?'";

        return loss.Site.Decodes ? "garbles UTF-8" : "replaces every character above U+00FF";
    }
}
