namespace EncodingAnalyzers.Facts.Patterns;

internal enum PatternFaultKind
{
    FiveDigitEscape,
    PairInClass,
    QuantifiedPair,

    /// <summary>A negated class that lists the BMP around the surrogates, and so matches each half of every pair.</summary>
    NegatedBmp,

    /// <summary>A negated class that lists every char, and so matches nothing.</summary>
    NegatedEverything,
}

/// <param name="Kind">What is wrong.</param>
/// <param name="Start">Where the faulty part of the pattern starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Atom">The class or char that it is in.</param>
internal sealed record PatternFault(PatternFaultKind Kind, int Start, int End, PatternAtom Atom);

/// <summary>Finds where a regular expression takes a supplementary character for one char.</summary>
internal static class PatternFaults
{
    public static IEnumerable<PatternFault> In(string pattern, bool ignoresWhiteSpace) => MayBeIn(pattern) ? Search(pattern, ignoresWhiteSpace) : [];

    /// <summary>Every fault needs an escape, or a char that is a surrogate or borders on them. Most patterns, and most files, have neither.</summary>
    public static bool MayBeIn(string text) => text.Contains(@"\u") || text.Contains(@"\U") || text.HasCharBetween('\uD7FF', char.MaxValue);

    private static IEnumerable<PatternFault> Search(string pattern, bool ignoresWhiteSpace)
    {
        var atoms = new PatternScanner(pattern, ignoresWhiteSpace).Scan();
        var mentionsSurrogates = atoms.Any(atom => atom.Members.Any(member => member.First.IsHigh || member.First.IsLow)) || pattern.Contains("Surrogates}") || pattern.Contains("{Cs}");
        for (var at = 0; at < atoms.Count; at++)
        {
            var atom = atoms[at];
            var escapes = atom.Members.SelectMany(member => new[] { member.First, member.Last }).Distinct()
                .Select(unit => (unit.Start, End: unit.Start + FiveDigitEscapes.LengthAt(pattern, unit.Start))).Where(escape => escape.End > escape.Start).ToList();
            foreach (var (start, end) in escapes) yield return new(PatternFaultKind.FiveDigitEscape, start, end, atom);
            if (escapes.Count > 0) continue;

            if (!atom.IsClass)
            {
                if (atom is { IsQuantified: true, Members: [{ First.IsLow: true }] } && at > 0 && atoms[at - 1] is { IsClass: false, Members: [{ First.IsHigh: true }] } high && high.End == atom.Start)
                {
                    yield return new(PatternFaultKind.QuantifiedPair, high.Start, atom.End, atom);
                }
            }
            else if (atom.Members.Zip(atom.Members.Skip(1), IsPair).Any(isPair => isPair))
            {
                yield return new(PatternFaultKind.PairInClass, atom.Start, atom.End, atom);
            }
            else if (atom.IsNegated && !mentionsSurrogates && atom.Lists(0xD7FF) && atom.Lists(0xE000) && atom.Lists('a'))
            {
                if (!atom.Lists(0xD800)) yield return new(PatternFaultKind.NegatedBmp, atom.Start, atom.End, atom);
                else if (atom.Lists(0) && atom.Lists(0xFFFF)) yield return new(PatternFaultKind.NegatedEverything, atom.Start, atom.End, atom);
            }
        }
    }

    /// <summary>Whether the pattern is one class, or a dot, that matches half a pair at a time.</summary>
    public static bool MatchesOneHalf(string pattern) => new PatternScanner(pattern, false).Scan() is [{ IsQuantified: false } only] && !pattern.EndsWith(")+", StringComparison.Ordinal)
        && (only.IsClass ? only.Lists(0xD83D) != only.IsNegated : pattern.Substring(only.Start, only.End - only.Start) is "." or @"\W" or @"\S" or @"\P{IsBasicLatin}");

    /// <summary>A range of high halves next to a range of low ones lists the surrogates on purpose.</summary>
    public static bool IsPair(PatternRange first, PatternRange second) =>
        first.Last.IsHigh && second.First.IsLow && (first.IsSingle || !first.First.IsHigh);
}
