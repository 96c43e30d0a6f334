namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Two reorderings by char can undo or match each other, pairs and all. They no longer do if only one changes.</summary>
internal static class TwinReorderings
{
    public static bool MayExist(FixSite site, Reordering found)
    {
        var owner = found.Place.NamedOwner();
        if (owner.IsNamedWith(Words.Scrambling) || owner.IsNamedWith(Words.Undoing))
            return true;

        var code = site.Solution.Neighbours(found.Place).ToList();
        if (code.Any(part => part is IObjectCreationOperation { Type.Name: "Stack" } && part.Type.IsText()))
            return true;

        if (code.Any(part => IsUnreportedTwin(site, part, found)))
            return true;

        var others = code.Where(part => part.Syntax != found.Place.Syntax && Reverses(part)).ToList();
        if (others.Any(other => other.Root().Syntax == found.Place.Root().Syntax))
            return true;

        var results = new FunctionBody(found.Place.EnclosingFunction()).Results;
        if (others.Any(other => Feeds(site, new FunctionBody(other.EnclosingFunction()).Results, found.Place)))
            return true;

        return others.Append(found.Place).Any(other => Feeds(site, results, other));
    }

    /// <summary>A reordering whose chars are only compared has no finding, and would go on giving the old order.</summary>
    private static bool IsUnreportedTwin(FixSite site, IOperation part, Reordering found)
    {
        if (Call.From(part) is not { } call || call.Subject.WithoutConversions()?.Type.IsText() != true)
            return false;
        if (!Reorderings.VerbsByCall.TryGetValue(call.Method.Spelling(), out var verb) || verb != found.Verb)
            return false;

        return !found.Place.IsWithin(part) && ReorderedCharsRule.Find(site.Inquiry, part) is null;
    }

    private static bool Reverses(IOperation part) =>
        part.Uses(Apis.AnyReverse)
        && !part.Member()!.IsInSource()
        && part.Subject().WithoutConversions()?.Type.IsText() == true;

    private static bool Feeds(FixSite site, List<IOperation> results, IOperation reordering) =>
        Spread
            .OfContent(site.Solution, results)
            .Places.Any(place => place.IsWithin(reordering) && !results.Contains(place));
}
