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
        var kinds = site.Inquiry.EncodingOf(new(DecodingAt(site).Encoding)).Select(encoding => encoding.Kind);
        var decodings = kinds.Distinct().SelectMany(site.Solution.SitesIn).Where(other => other.Decodes);
        var others = decodings.SelectMany(other => WritersAt(site.Solution, other));
        var isMatched = hasReaders || IsMatched(site, site.Operation);
        foreach (var (writer, data) in others.Where(other => other.Writer.Syntax != site.Operation.Syntax))
        {
            if (data.Kind != binary.Kind || !(isMatched || IsMatched(site, writer)))
                continue;
            if (!data.IsCertain || TextSite.From(writer) is { Coding: not { ReturnsResult: true } })
                return null;

            writers.Add(writer);
        }

        return writers;
    }

    /// <summary>The reported decoding, or that in the helper which the reported call goes to.</summary>
    public static TextSite DecodingAt(FixSite site) =>
        TextSite.From(site.Operation)
        ?? TextSite.From(Coding.WrappedBy(site.Inquiry, Call.From(site.Operation)!.Method)!.Operation)!;

    /// <summary>The decoding itself or, in a helper that also decodes text, the calls that give it binary data.</summary>
    private static IEnumerable<(IOperation Writer, BinaryDecoding Data)> WritersAt(
        SolutionIndex solution,
        TextSite decoding
    )
    {
        var inquiry = solution.About(decoding.Operation);
        var own = inquiry.BinaryAt(decoding);
        var helper = decoding.Operation.EnclosingSymbol() as IMethodSymbol;
        if (own is { IsCertain: true } || helper is null || Coding.WrappedBy(inquiry, helper) is null)
        {
            if (own is not null)
                yield return (decoding.Operation, own);
            yield break;
        }

        foreach (var call in solution.ReferencesTo(helper).Select(Call.From).OfType<Call>())
        {
            if (BinaryAsTextRule.FindInHelper(solution.About(call.Operation), call)?.Binary is { } data)
                yield return (call.Operation, data);
        }
    }

    private static bool IsMatched(FixSite site, IOperation writer) => new Storage(site.Solution, [writer]).IsMatched;
}
