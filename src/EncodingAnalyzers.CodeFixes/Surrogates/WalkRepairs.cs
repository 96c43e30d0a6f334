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
        var repeated = walks.Where(walk => !walk.IsSingle);
        var distinct = repeated.GroupBy(walk => CharWalks.Whole(walk).Syntax).Select(same => same.First()).ToList();
        if (RuneApi.For(site.Compilation) is not { } api || distinct.Count == 0)
            yield break;

        yield return ByRune(site, api, distinct, numbersAreCodePoints);
        if (distinct.Count == 1)
            yield break;

        // A helper can serve several walks, of which only some can be rewritten.
        foreach (var walk in distinct)
            yield return ByRune(site, api, [walk], numbersAreCodePoints);
    }

    /// <summary>The same, and then the repair for a walk that only asks questions about its chars.</summary>
    public static IEnumerable<Repair?> ForQuestions(FixSite site, IReadOnlyList<CharWalk> walks)
    {
        foreach (var repair in For(site, walks))
            yield return repair;
        if (walks is [{ Index: not null } walk] && site.Operation.IsWithin(walk.Driver))
            yield return PairSteps.Rewrite(site, walk);
    }

    private static Repair? ByRune(FixSite site, RuneApi api, IReadOnlyList<CharWalk> walks, bool numbersAreCodePoints)
    {
        var rewrite = new RuneRewrite(new(site, $"Walk the text by {api.Name}", Effect.KeepsWidth), api, walks)
        {
            NumbersAreCodePoints = numbersAreCodePoints,
        };
        var isDone = walks.All(walk => MayGoByRune(rewrite.Repair, walk) && RewriteWalk(rewrite, walk));
        return isDone && rewrite.Finish() ? rewrite.Repair : null;
    }

    private static bool MayGoByRune(Repair repair, CharWalk walk)
    {
        if (OutputLengths.AreCountedOn(repair, walk))
            return false;

        // A piece of a longer text can end inside a pair. Its half was copied, and would become U+FFFD.
        var copiesChars = CharWalks
            .Whole(walk)
            .Descendants()
            .Any(part => part.Type.IsChar() && Placement.Of(part) is not null);
        return !copiesChars || !SetWidths.Has(repair.Site, walk.Text.Operation);
    }

    private static bool RewriteWalk(RuneRewrite rewrite, CharWalk walk) =>
        walk.Driver switch
        {
            IForLoopOperation loop when walk.Index is not null => IndexLoops.Rewrite(rewrite, loop, walk),
            ILoopOperation and not IForEachLoopOperation => false,
            _ => RuneSequences.Rewrite(rewrite, CharWalks.Source(walk)),
        };
}
