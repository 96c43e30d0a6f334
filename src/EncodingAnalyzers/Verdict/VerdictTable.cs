namespace EncodingAnalyzers.Verdict;

internal enum Level
{
    Nothing,
    Suggestion,
    Warning,
}

/// <summary>Turns evidence into a level. The first row that fits decides; docs/doubtful.md gives the reasons.</summary>
internal static class VerdictTable
{
    public static Level LevelOf(Evidence evidence) =>
        evidence switch
        {
            { Origin.Kind: OriginKind.Safe } => Level.Nothing,
            { Fate.Kind: FateKind.Inspected } => Level.Nothing,
            { Origin.Sign: not Sign.None } => Level.Suggestion,
            { Fate.Kind: FateKind.Picked } => Level.Suggestion,
            { Contradiction: not null } => Level.Warning,
            { Origin.Kind: OriginKind.Failing } => Level.Warning,
            { Fate.Kind: < FateKind.Shown } => Level.Suggestion,
            { Origin: { BreaksOn.IsRare: true, IsDistant: true } } => Level.Suggestion,
            { Origin: { BreaksOn.IsRare: true, Kind: OriginKind.Unknown } } => Level.Suggestion,
            { Origin.Kind: OriginKind.Outside } => Level.Warning,
            { Fate.Kind: FateKind.Abridged or FateKind.Identity } => Level.Warning,
            { Origin: { IsDistant: true, BreaksOn.IsExpected: false } } => Level.Suggestion,
            { Origin.Kind: OriginKind.Open, Fate.Kind: >= FateKind.Kept } => Level.Warning,
            _ => Level.Suggestion,
        };

    /// <summary>The first of the items whose evidence says most for a bug; null if there are none.</summary>
    public static T? WithStrongest<T>(this IEnumerable<T> items, Func<T, Evidence> evidenceOf)
        where T : class
    {
        (T? Item, Level Level) strongest = default;
        foreach (var item in items)
        {
            var level = LevelOf(evidenceOf(item));
            if (strongest.Item is null || level > strongest.Level)
                strongest = (item, level);

            // Evidence is costly to find, and nothing beats a warning.
            if (level == Level.Warning)
                break;
        }

        return strongest.Item;
    }
}
