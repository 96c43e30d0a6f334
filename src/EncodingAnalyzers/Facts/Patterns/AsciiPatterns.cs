using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>Recognises the two kinds of regular expression that people validate ASCII with.</summary>
internal static class AsciiPatterns
{
    // One ASCII char as a pattern spells it. \w, \s, \p and the wildcard are missing since they match more; \d is let in since it is meant as 0 to 9.
    private const string Escape = @"\\x[0-7][0-9A-Fa-f]|\\u00[0-7][0-9A-Fa-f]|\\[dtrn0]|\\[ -/:-@\[-`{-~]|\\p\{IsBasicLatin\}";
    private const string ClassBody = @"(?:" + Escape + @"|[\x00-\[\^-\x7F])+";

    private static readonly Regex OnlyAscii = new(@"\A(?:\^|\\A)(?>\[(?!\^)" + ClassBody + @"\]|" + Escape + @"|[ -#%-\-/-Z_-~])*(?:\$|\\[zZ])\z", RegexOptions.CultureInvariant);
    private static readonly Regex AnyButAscii = new(@"\A(?:\[\^" + ClassBody + @"\]|\\P\{IsBasicLatin\})\+?\z", RegexOptions.CultureInvariant);

    // No letter, mark, digit or space is a surrogate, since a pattern looks at each half alone.
    private static readonly Regex BmpClasses = new(@"\\[ws]|\\p\{(?:[LMNPSZ][a-z]?|Is(?!\w*Surrogates)[\w-]+)\}|[\u0080-\uD7FF]", RegexOptions.CultureInvariant);

    /// <summary>Whether a match can hold a surrogate, through a wildcard, a negation, or a char or range that reaches that high.</summary>
    public static bool MayTakeInPair(string pattern) => new PatternScanner(pattern, false).Scan().Any(atom => atom.IsNegated || atom.Members.Any(member =>
        member.Last.Unit >= 0xD800 || pattern.Substring(member.First.Start, member.First.End - member.First.Start) is "." or ['\\', 'W' or 'S' or 'D' or 'P', ..] or ['\\', 'p', '{', 'C' or 'I', ..] && member.First.Unit < 0));

    /// <summary>Whether the pattern matches a text that has a surrogate pair; null when that depends on the text.</summary>
    public static bool? MatchesTextWithPair(string pattern) => OnlyAscii.IsMatch(BmpClasses.Replace(pattern, "a")) ? false : MatchesNonAsciiText(pattern);

    /// <summary>Whether the pattern matches a text that has a char outside ASCII; null when that depends on the text.</summary>
    public static bool? MatchesNonAsciiText(string pattern) => AnyButAscii.IsMatch(pattern) ? true : OnlyAscii.IsMatch(pattern) ? false : null;
}
