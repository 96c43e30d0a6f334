// doubtful: 1
// repaired: Subject.Escaped("a😀") == "a%F0%9F%98%80" && Subject.Entities("é😀") == "&#233;&#128512;"
using System.Net;
using System.Text.RegularExpressions;

public static class Subject
{
    private static readonly Regex NonAscii = new Regex("[^\\x00-\\x7F]");

    public static string Escaped(string text) => Regex.Replace(text, @"[^a-z]", match => WebUtility.UrlEncode({|ENCA1005:match.Value|}));

    public static string Entities(string text) => NonAscii.Replace(text, match => "&#" + {|ENCA1005:(int)match.Value[0]|} + ";");
}
