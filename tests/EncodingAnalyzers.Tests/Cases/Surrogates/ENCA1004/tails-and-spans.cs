// targets: net10.0
// repaired: Subject.Tail("😀ab", 3) == "ab" && Subject.Last("😀ab", 3) == "…ab" && Subject.Span("ab😀", 3) == "ab" && Subject.Fit("a😀", 4) == "a" && Subject.Counted("😀ab", 3) == "ab"
// kept: Subject.Tail("abcd", 3) == "bcd" && Subject.Fit("abc", 0) == "" && Subject.Last("abc", 0) == "…"
using System;
using System.Text;

public static class Subject
{
    public static string Tail(string text, int max) => text.Length > max ? {|ENCA1004:text.Substring(text.Length - max)|} : text;

    public static string Counted(string text, int max) => text.Length > max ? {|ENCA1004:text.Substring(text.Length - max, max)|} : text;

    public static string Last(string text, int max) => text.Length <= max ? text : $"…{{|ENCA1004:text[^max..]|}}";

    public static string Span(ReadOnlySpan<char> text, int max) => (text.Length > max ? {|ENCA1004:text[..max]|} : text).ToString();

    public static string Fit(string text, int maxBytes)
    {
        while (Encoding.UTF8.GetByteCount(text) > maxBytes) text = {|ENCA1004:text[..^1]|};
        return text;
    }
}
