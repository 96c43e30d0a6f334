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

        Report(context, site, loss);
    }

    /// <summary>Reports one loss in the helper, and prefers one that has evidence.</summary>
    private static void CheckArgument(RuleContext context)
    {
        var losses = new List<(TextSite Site, Loss Loss)>();
        foreach (var (site, frame) in SitesInHelper(context.Inquiry, context.Operation))
        {
            if (Loss.At(context.Inquiry, site, frame) is { } loss)
                losses.Add((site, loss));
        }

        if (losses.Count == 0)
            return;

        var worst = losses.OrderBy(found => found.Loss.Evidence is null).First();
        Report(context, worst.Site, worst.Loss);
    }

    private static void Report(RuleContext context, TextSite site, Loss loss)
    {
        var place = context.Operation;
        var data = site.Input ?? (object)Call.Display((IMethodSymbol)site.Operation.Member()!);
        if (loss.Evidence is not { } evidence)
        {
            context.Report(Catalog.UnprovenAscii, place, data);
            return;
        }

        var damage = Damage(site, loss);
        context.Report(loss.IsProven, Catalog.LossyEncoding, place, data, evidence, loss.Kind.Describe(), damage);
    }

    private static string Damage(TextSite site, Loss loss)
    {
        if (loss.Kind == EncodingKind.Ascii)
            return "turns every other character into '?'";

        return site.Decodes ? "garbles UTF-8" : "replaces every character above U+00FF";
    }
}
