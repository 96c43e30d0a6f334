namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>
/// Finds the other calls that make text of the same data in the same faulty way. Where their texts are compared or go to
/// one reader, as when a password is saved and later checked, they change together.
/// </summary>
internal static class MatchingWriters
{
    /// <summary>The reported call comes first. Null when another call must change too, and cannot.</summary>
    public static List<IOperation>? Find(FixSite site, BinaryDecoding binary, bool hasReaders)
    {
        List<IOperation> writers = [site.Operation];
        if (TextSite.From(site.Operation) is not { } own)
            return writers;

        var kinds = site.Inquiry.EncodingOf(new(own.Encoding)).Select(encoding => encoding.Kind).Distinct();
        var others = kinds
            .SelectMany(site.Solution.SitesIn)
            .Where(other => other.Operation.Syntax != site.Operation.Syntax);
        var isMatched = hasReaders || IsMatched(site, own);
        foreach (var other in others)
        {
            if (site.Solution.About(other.Operation).BinaryAt(other) is not { } data || data.Kind != binary.Kind)
                continue;
            if (!isMatched && !IsMatched(site, other))
                continue;
            if (!data.IsCertain || other.Coding is not { ReturnsResult: true })
                return null;

            writers.Add(other.Operation);
        }

        return writers;
    }

    private static bool IsMatched(FixSite site, TextSite writer) =>
        new Storage(site.Solution, [writer.Operation]).IsMatched;
}
