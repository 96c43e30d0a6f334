namespace EncodingAnalyzers.Facts.Chars;

/// <summary>One char of a text that is given to something which needs a whole character.</summary>
/// <param name="Unit">The char, or the slice of one char.</param>
/// <param name="Walks">Where it comes from; empty when it is a match of <paramref name="Pattern"/>.</param>
/// <param name="Damage">What happens to half a pair, as part of a sentence.</param>
/// <param name="Pattern">The regular expression that matches one char at a time.</param>
internal sealed record LoneUnit(
    IOperation Unit,
    IReadOnlyList<CharWalk> Walks,
    string Damage,
    PatternUse? Pattern = null
);
