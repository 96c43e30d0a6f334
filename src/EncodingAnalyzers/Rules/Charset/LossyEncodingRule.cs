namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3003 where there is evidence of loss, and ENCA3009 where there is none either way.</summary>
internal sealed class LossyEncodingRule() : Rule(Catalog.LossyEncoding, Catalog.UnprovenAscii)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(TextSite.Names, CheckSite);
        triggers.OnMember(["ASCII", "Latin1", "ASCIIEncoding", "GetEncoding"], CheckArgument);
    }

    /// <summary>The places inside a helper that an encoding given to it reaches, unless every caller gives such an encoding.</summary>
    public static IEnumerable<(TextSite Site, Frame Frame)> SitesInHelper(Inquiry inquiry, IOperation encoding)
    {
        if (encoding.ReceivingCall()?.Method.IsInSource() != true || !Encodings.Identify(encoding).LosesSilently) yield break;
        foreach (var use in ForwardTrace.From(inquiry, new(encoding)))
        {
            if (use.Value.Frame is { } frame && TextSite.From(use.Consumer) is { } site && Loss.KindOf(inquiry, site, null) is null) yield return (site, frame);
        }
    }

    private static void CheckSite(RuleContext context)
    {
        if (TextSite.From(context.Operation) is { } site && Loss.At(context.Inquiry, site, null) is { } loss) Report(context, site, loss);
    }

    private static void CheckArgument(RuleContext context)
    {
        var losses = SitesInHelper(context.Inquiry, context.Operation).Select(inside => (inside.Site, Loss: Loss.At(context.Inquiry, inside.Site, inside.Frame)));
        if (losses.OrderBy(found => found.Loss?.Evidence is null).FirstOrDefault(found => found.Loss is not null) is ({ } site, { } loss)) Report(context, site, loss);
    }

    private static void Report(RuleContext context, TextSite site, Loss loss)
    {
        var data = site.Input ?? (object)Call.Display((IMethodSymbol)site.Operation.Member()!);
        if (loss.Evidence is null)
        {
            context.Report(Catalog.UnprovenAscii, context.Operation, data);
            return;
        }

        var damage = loss.Kind == EncodingKind.Ascii ? "turns every other character into '?'" : site.Decodes ? "garbles UTF-8" : "replaces every character above U+00FF";
        context.Report(loss.IsProven, Catalog.LossyEncoding, context.Operation, data, loss.Evidence, loss.Kind.Describe(), damage);
    }
}
