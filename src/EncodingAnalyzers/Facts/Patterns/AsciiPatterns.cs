using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>Recognises the two kinds of regular expression that people validate ASCII with.</summary>
internal static class AsciiPatterns
{
    private static readonly Regex OnlyAscii = new(PatternShapes.OnlyAscii, RegexOptions.CultureInvariant);
    private static readonly Regex AnyButAscii = new(PatternShapes.AnyButAscii, RegexOptions.CultureInvariant);
    private static readonly Regex BmpClass = new(PatternShapes.BmpClass, RegexOptions.CultureInvariant);

    /// <summary>
    /// Whether a match can hold a surrogate, through a wildcard, a negation, or a char or range that reaches that high.
    /// </summary>
    public static bool MayTakeInPair(string pattern)
    {
        var atoms = new PatternScanner(pattern, ignoresWhiteSpace: false).Scan();
        return atoms.Any(atom => atom.IsNegated || atom.Members.Any(member => MayMatchSurrogate(pattern, member)));
    }

    /// <summary>Whether the pattern matches a text that has a surrogate pair; null when that depends.</summary>
    public static bool? MatchesTextWithPair(string pattern) =>
        OnlyAscii.IsMatch(BmpClass.Replace(pattern, PatternShapes.AsciiStandIn)) ? false : MatchesNonAsciiText(pattern);

    /// <summary>Whether the pattern matches every surrogate, as <c>[^\w\s-]</c> does.</summary>
    public static bool MatchesEverySurrogate(string pattern) =>
        AnyButAscii.IsMatch(BmpClass.Replace(pattern, PatternShapes.AsciiStandIn));

    /// <summary>Whether the pattern matches a text that has a char outside ASCII; null when that depends.</summary>
    public static bool? MatchesNonAsciiText(string pattern)
    {
        if (AnyButAscii.IsMatch(pattern))
            return true;

        return OnlyAscii.IsMatch(pattern) ? false : null;
    }

    private static bool MayMatchSurrogate(string pattern, PatternRange member)
    {
        if (member.Last.Unit >= UnitRange.FirstSurrogate)
            return true;

        var first = member.First;
        return first.Unit == PatternChar.NoUnit
            && RegexSyntax.MayMatchSurrogate(pattern.Substring(first.Start, first.End - first.Start));
    }
}
