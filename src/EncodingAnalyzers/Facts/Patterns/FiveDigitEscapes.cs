using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>Recognises <c>\u1F600</c>, which both C# and Regex read as U+1F60 followed by a zero.</summary>
internal static class FiveDigitEscapes
{
    // Only where four digits and a fifth char make no sense: the emoji and mathematical blocks, U+10FFFF, and the ends of a range of five-digit values.
    private static readonly Regex Escape = new(
        @"\G\\u(?:1F[0-9A][0-9A-F]{2}|1D[4-7][0-9A-F]{2}|10FFFF|[12][0-9A-F]{4}(?=-\\{1,2}u(?:[12][0-9A-F]{4}|10FFFF))|(?<=\\u[12][0-9A-F]{4}-\\{1,2}u)[12][0-9A-F]{4})",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);

    /// <summary>The length of such an escape at a position, or 0.</summary>
    public static int LengthAt(string text, int start) => start + 1 < text.Length && text[start] == '\\' && text[start + 1] == 'u' ? Escape.Match(text, start).Length : 0;

    /// <summary>Where such escapes start in the source text of a C# literal.</summary>
    public static IEnumerable<int> InSource(string source)
    {
        for (var at = source.IndexOf('\\'); at >= 0; at = at + 2 < source.Length ? source.IndexOf('\\', at + 2) : -1)
        {
            if (LengthAt(source, at) > 0) yield return at;
        }
    }

    public static int ValueAt(string text, int start) => Convert.ToInt32(text.Substring(start + 2, LengthAt(text, start) - 2), 16);
}
