using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Flow;

/// <summary>Recognises the two kinds of regular expression that people validate ASCII with.</summary>
internal static class AsciiPatterns
{
    // One ASCII char as a pattern spells it. \w, \s, \p and the wildcard are missing since they match more; \d is let in since it is meant as 0 to 9.
    private const string Escape = @"\\x[0-7][0-9A-Fa-f]|\\u00[0-7][0-9A-Fa-f]|\\[dtrn0]|\\[ -/:-@\[-`{-~]|\\p\{IsBasicLatin\}";
    private const string ClassBody = @"(?:" + Escape + @"|[\x00-\[\^-\x7F])+";

    private static readonly Regex OnlyAscii = new(@"\A(?:\^|\\A)(?>\[(?!\^)" + ClassBody + @"\]|" + Escape + @"|[ -#%-\-/-Z_-~])*(?:\$|\\[zZ])\z", RegexOptions.CultureInvariant);
    private static readonly Regex AnyButAscii = new(@"\A(?:\[\^" + ClassBody + @"\]|\\P\{IsBasicLatin\})\+?\z", RegexOptions.CultureInvariant);

    /// <summary>Whether the pattern matches a text that has a char outside ASCII; null when that depends on the text.</summary>
    public static bool? MatchesNonAsciiText(string pattern) => AnyButAscii.IsMatch(pattern) ? true : OnlyAscii.IsMatch(pattern) ? false : null;
}
