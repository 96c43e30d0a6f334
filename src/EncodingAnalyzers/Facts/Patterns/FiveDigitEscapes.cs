using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>Recognises <c>\u1F600</c>, which both C# and Regex read as U+1F60 followed by a zero.</summary>
internal static class FiveDigitEscapes
{
    private static readonly Regex Escape = new(
        PatternShapes.FiveDigitEscape,
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    /// <summary>The length of such an escape at a position, or 0.</summary>
    public static int LengthAt(string text, int start)
    {
        var startsEscape = start + 1 < text.Length && text[start] == '\\' && text[start + 1] == 'u';
        return startsEscape ? Escape.Match(text, start).Length : 0;
    }

    /// <summary>Where such escapes start in the source text of a C# literal.</summary>
    public static IEnumerable<int> InSource(string source)
    {
        for (var at = source.IndexOf('\\'); at >= 0; at = NextEscape(source, at))
        {
            if (LengthAt(source, at) > 0)
                yield return at;
        }
    }

    public static int ValueAt(string text, int start)
    {
        var digits = text.Substring(start, LengthAt(text, start)).Substring(RegexSyntax.ShortEscape.Length);
        return Convert.ToInt32(digits, 16);
    }

    /// <summary>Skips the escaped char, which may be a backslash itself.</summary>
    private static int NextEscape(string source, int at) => at + 2 < source.Length ? source.IndexOf('\\', at + 2) : -1;
}
