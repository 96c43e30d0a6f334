namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>The ways to make walks see whole characters, best first.</summary>
internal static class WalkRepairs
{
    public static IEnumerable<Repair?> For(FixSite site, IReadOnlyList<CharWalk> walks)
    {
        walks = [.. walks.GroupBy(walk => CharWalks.Whole(walk).Syntax).Select(same => same.First())];
        if (RuneApi.For(site.Compilation) is { } api && walks.Count > 0)
        {
            yield return ByRune(site, api, walks);

            // A helper can serve several walks, of which only some can be rewritten.
            foreach (var walk in walks.Count > 1 ? walks : []) yield return ByRune(site, api, [walk]);
        }

        if (walks is [{ Index: not null } indexed] && site.Operation.IsWithin(indexed.Driver)) yield return PairSteps.Rewrite(site, indexed);
    }

    private static Repair? ByRune(FixSite site, RuneApi api, IReadOnlyList<CharWalk> walks)
    {
        var rewrite = new RuneRewrite(new(site, $"Walk the text by {api.Name}"), api, walks);
        var isDone = walks.All(walk => walk.Driver switch
        {
            IForLoopOperation loop when walk.Index is not null => IndexLoops.Rewrite(rewrite, loop, walk),
            ILoopOperation and not IForEachLoopOperation => false,
            _ => RuneSequences.Rewrite(rewrite, CharWalks.Source(walk)),
        });
        return isDone && rewrite.Finish() ? rewrite.Repair : null;
    }
}
