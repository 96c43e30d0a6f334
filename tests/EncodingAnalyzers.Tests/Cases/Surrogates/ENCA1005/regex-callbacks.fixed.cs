using System.Net;
using System.Text.RegularExpressions;

public static class Subject
{
    private static readonly Regex NonAscii = new Regex("[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]|[^\\x00-\\x7F]");

    public static string Escaped(string text) => Regex.Replace(text, @"[\uD800-\uDBFF][\uDC00-\uDFFF]|[^a-z]", match => WebUtility.UrlEncode(match.Value));

    public static string Entities(string text) => NonAscii.Replace(text, match => "&#" + FirstCodePoint(match.Value) + ";");

    private static int FirstCodePoint(string text)
    {
        return char.IsSurrogatePair(text, 0) ? char.ConvertToUtf32(text, 0) : text[0];
    }
}
