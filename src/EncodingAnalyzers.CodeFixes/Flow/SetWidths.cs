using System.Text.RegularExpressions;

namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Text that is padded or cut to a number of chars is meant to take that many bytes.</summary>
internal static class SetWidths
{
    private const int MaxSources = 60;

    /// <summary>Whether the text, or a part of it, was given its width.</summary>
    public static bool Has(FixSite site, IOperation text)
    {
        var seen = new HashSet<IOperation>();
        var pending = new Queue<IOperation>([text]);
        while (pending.Count > 0 && seen.Count < MaxSources)
        {
            var next = pending.Dequeue();
            if (!seen.Add(next))
                continue;
            if (next.DescendantsAndSelf().Any(part => SetsWidth(site, part)))
                return true;

            foreach (var source in next.DescendantsAndSelf().Where(IsText).SelectMany(part => SourcesOf(site, part)))
                pending.Enqueue(source);
        }

        return false;
    }

    private static bool IsText(IOperation part) => part.Type.IsText();

    private static bool SetsWidth(FixSite site, IOperation part)
    {
        if (part.Uses(Apis.Padding))
            return !site.Solution.About(part).CharsOf(new(part)).IsAscii();
        if (part.Syntax is InterpolationSyntax { AlignmentClause: not null })
            return true;
        if (part.TextConstant() is { } format && part.ReceivingCall()?.Is(Apis.CompositeFormatting) == true)
            return Regex.IsMatch(format, Markers.AlignedHole);

        return Slice.From(part) is { Length: { } length } slice
            && slice.Sequence.Type.IsText()
            && !Limits.IsFound(site.Solution.About(part).Terms(length));
    }

    private static IEnumerable<IOperation> SourcesOf(FixSite site, IOperation text)
    {
        if (text is IInvocationOperation call)
            return site.Solution.BodiesOf(call.TargetMethod).SelectMany(body => body.Results);
        if (text.Variable() is not { } variable || !variable.IsInSource())
            return [];

        var appends = text.Type.IsStringBuilder() ? site.Solution.ReadsOf(variable, text) : [];
        return site
            .Solution.ValuesOf(variable, text)
            .Concat(appends.Select(read => read.EnclosingStatement()).OfType<IOperation>());
    }
}
