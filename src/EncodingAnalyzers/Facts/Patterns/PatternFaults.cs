namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>Finds where a regular expression takes a supplementary character for one char.</summary>
internal static class PatternFaults
{
    private const char BeforeSurrogates = (char)(UnitRange.FirstSurrogate - 1);
    private const char AfterSurrogates = (char)(UnitRange.LastSurrogate + 1);
    private const int HighHalfOfEmoji = 0xD83D;

    public static IEnumerable<PatternFault> In(string pattern, bool ignoresWhiteSpace) =>
        MayBeIn(pattern) ? Search(pattern, ignoresWhiteSpace) : [];

    /// <summary>
    /// Every fault needs an escape, or a char that is a surrogate or borders on them. Most patterns, and most files,
    /// have neither.
    /// </summary>
    public static bool MayBeIn(string text) =>
        text.Contains(RegexSyntax.ShortEscape)
        || text.Contains(RegexSyntax.LongEscape)
        || text.HasCharBetween(BeforeSurrogates, char.MaxValue);

    /// <summary>Whether the pattern is one class, or a dot, that matches half a pair at a time.</summary>
    public static bool MatchesOneHalf(string pattern)
    {
        if (new PatternScanner(pattern, ignoresWhiteSpace: false).Scan() is not [{ IsQuantified: false } only])
            return false;
        if (pattern.EndsWith(RegexSyntax.RepeatedGroupEnd, StringComparison.Ordinal))
            return false;
        if (only.IsClass)
            return only.Lists(HighHalfOfEmoji) != only.IsNegated;

        return RegexSyntax.AnyHalf.Has(pattern.Substring(only.Start, only.End - only.Start));
    }

    /// <summary>A range of high halves next to a range of low ones lists the surrogates on purpose.</summary>
    public static bool IsPair(PatternRange first, PatternRange second)
    {
        var isRangeOfHighs = !first.IsSingle && first.First.IsHigh;
        return first.Last.IsHigh && second.First.IsLow && !isRangeOfHighs;
    }

    private static IEnumerable<PatternFault> Search(string pattern, bool ignoresWhiteSpace)
    {
        var atoms = new PatternScanner(pattern, ignoresWhiteSpace).Scan();
        var mentionsSurrogates = atoms.Any(SpellsSurrogate) || RegexSyntax.NamesSurrogates(pattern);
        PatternAtom? previous = null;
        foreach (var atom in atoms)
        {
            var escapes = EscapesIn(atom, pattern).ToList();
            foreach (var escape in escapes)
                yield return escape;

            var fault = atom.IsClass ? FaultOfClass(atom, mentionsSurrogates) : QuantifiedPair(previous, atom);
            if (fault is not null && escapes.Count == 0)
                yield return fault;

            previous = atom;
        }
    }

    private static bool SpellsSurrogate(PatternAtom atom) =>
        atom.Members.Any(member => member.First.IsHigh || member.First.IsLow);

    private static IEnumerable<PatternFault> EscapesIn(PatternAtom atom, string pattern)
    {
        foreach (var unit in atom.Members.SelectMany(member => new[] { member.First, member.Last }).Distinct())
        {
            var length = FiveDigitEscapes.LengthAt(pattern, unit.Start);
            if (length > 0)
                yield return new(PatternFaultKind.FiveDigitEscape, unit.Start, unit.Start + length, atom);
        }
    }

    /// <summary>A quantifier after a pair repeats its low half alone.</summary>
    private static PatternFault? QuantifiedPair(PatternAtom? high, PatternAtom low)
    {
        if (low is not { IsQuantified: true, Members: [{ First.IsLow: true }] })
            return null;
        if (high is not { IsClass: false, Members: [{ First.IsHigh: true }] } || high.End != low.Start)
            return null;

        return new(PatternFaultKind.QuantifiedPair, high.Start, low.End, low);
    }

    private static PatternFault? FaultOfClass(PatternAtom atom, bool mentionsSurrogates)
    {
        if (atom.Members.Zip(atom.Members.Skip(1), IsPair).Contains(true))
            return Fault(PatternFaultKind.PairInClass);
        if (!atom.IsNegated || mentionsSurrogates || !ListsBmp(atom))
            return null;
        if (!atom.Lists(UnitRange.FirstSurrogate))
            return Fault(PatternFaultKind.NegatedBmp);

        return atom.Lists(char.MinValue) && atom.Lists(char.MaxValue)
            ? Fault(PatternFaultKind.NegatedEverything)
            : null;

        PatternFault Fault(PatternFaultKind kind) => new(kind, atom.Start, atom.End, atom);
    }

    private static bool ListsBmp(PatternAtom atom) =>
        atom.Lists(BeforeSurrogates) && atom.Lists(AfterSurrogates) && atom.Lists('a');
}
