namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>The ways to make walks see whole characters, best first.</summary>
internal static class WalkRepairs
{
    public static IEnumerable<Repair?> For(
        FixSite site,
        IReadOnlyList<CharWalk> walks,
        bool numbersAreCodePoints = false
    )
    {
        walks =
        [
            .. walks
                .Where(walk => !walk.IsSingle)
                .GroupBy(walk => CharWalks.Whole(walk).Syntax)
                .Select(same => same.First()),
        ];
        if (RuneApi.For(site.Compilation) is { } api && walks.Count > 0)
        {
            yield return ByRune(site, api, walks, numbersAreCodePoints);

            // A helper can serve several walks, of which only some can be rewritten.
            foreach (var walk in walks.Count > 1 ? walks : [])
                yield return ByRune(site, api, [walk], numbersAreCodePoints);
        }
    }

    /// <summary>The same, and then the repair for a walk that only asks questions about its chars.</summary>
    public static IEnumerable<Repair?> ForQuestions(FixSite site, IReadOnlyList<CharWalk> walks) =>
        For(site, walks)
            .Concat(
                walks
                    .Where(walk => walks.Count == 1 && walk.Index is not null && site.Operation.IsWithin(walk.Driver))
                    .Select(walk => PairSteps.Rewrite(site, walk))
            );

    private static Repair? ByRune(FixSite site, RuneApi api, IReadOnlyList<CharWalk> walks, bool numbersAreCodePoints)
    {
        var rewrite = new RuneRewrite(new(site, $"Walk the text by {api.Name}"), api, walks)
        {
            NumbersAreCodePoints = numbersAreCodePoints,
        };
        var isDone = walks.All(walk =>
            walk.Driver switch
            {
                IForLoopOperation loop when walk.Index is not null => IndexLoops.Rewrite(rewrite, loop, walk),
                ILoopOperation and not IForEachLoopOperation => false,
                _ => RuneSequences.Rewrite(rewrite, CharWalks.Source(walk)),
            }
        );
        return isDone && rewrite.Finish() ? rewrite.Repair : null;
    }
}
