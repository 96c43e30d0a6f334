namespace EncodingAnalyzers.Rules.Charset;

/// <summary>The evidence about one place that the system's default encoding reaches.</summary>
internal sealed class DefaultEncodingUse(Inquiry inquiry, Use use)
{
    private Frame? Frame => use.Value.Frame;

    private IOperation Place => use.Consumer ?? use.Operation;

    public Evidence Evidence(RuntimeKind runtime)
    {
        var isUtf8 = runtime == RuntimeKind.Net;
        var breaksOn = isUtf8 ? BreaksOn.LegacyText : BreaksOn.OutsideCodePage;
        if (TextSite.From(use.Consumer) is not { } site)
            return new(OriginOfSetting(breaksOn), Fate.KeptAt(Place));

        var origin = inquiry.OriginInto(site, Frame, breaksOn);
        if (!site.Decodes && IsOnlyMeasured(site))
        {
            return new(
                origin,
                Fate.KeptAt(Place),
                new("takes a width from bytes, whose number depends on the encoding", Place)
            );
        }

        // UTF-8 writes any text, and suits most callers. Only data from outside is likely to be in a code page.
        var readsOutside = site.Decodes && origin.Kind == OriginKind.Outside;
        if (isUtf8 && !readsOutside && origin.Kind != OriginKind.Safe)
            origin = origin with { Kind = OriginKind.Unknown };

        return new(origin, inquiry.FateOf(site, Frame, breaksOn));
    }

    private Origin OriginOfSetting(BreakingInput breaksOn)
    {
        if (use.Consumer is IAssignmentOperation store && store.Target.Uses(Apis.ProcessOutputEncodings))
            return new(OriginKind.Outside, breaksOn, "a child process", store);

        // On .NET others are handed UTF-8, which suits most of them.
        var isHandedOut = use.Gap == Gap.Outside && !breaksOn.IsRare;
        return isHandedOut
            ? new(OriginKind.Open, breaksOn, "any code that takes the encoding from here", Place)
            : Origin.Unknown(Place, breaksOn);
    }

    private bool IsOnlyMeasured(TextSite site) =>
        inquiry.OutputOf(site, Frame) is { Count: > 0 } output && output.All(bytes => bytes.Sink == Sink.Measured);
}
