// doubtful: 1
// repaired: Subject.Ellipsis("ab😀cdef", 6) == "ab..." && Subject.Clamped("ab😀", 3) == "ab" && Subject.Assigned("abcd😀") == "abcd" && Subject.Taken("ab😀", 3) == "ab"
// repaired: Subject.Built("ab😀c", 3) == "ab" && Subject.Early("ab😀", 3) == "ab" && Subject.AtSpace("ab😀cd", 3) == "ab" && Subject.Removed("ab😀c", 3) == "ab"
// kept: Subject.Clamped("", 0) == "" && Subject.Clamped("ab", 9) == "ab" && Subject.Taken("a", 3) == "a" && Subject.Ellipsis("abcdefg", 3) == "..." && Subject.AtSpace("a bcd", 3) == "a"
using System;
using System.Linq;
using System.Text;

public static class Subject
{
    private const int Width = 5;

    public static string Ellipsis(string text, int max) => text.Length > max ? {|ENCA1004:text.Substring(0, max - 3)|} + "..." : text;

    public static string Clamped(string text, int max)
    {
        return {|ENCA1004:text.Substring(0, Math.Min(text.Length, max))|};
    }

    public static string Assigned(string text)
    {
        var shown = text;
        if (text != null && text.Length > Width) shown = {|ENCA1004:text.Remove(Width)|};
        return shown;
    }

    public static string Taken(string text, int max) => new string({|ENCA1004:text.Take(max)|}.ToArray());

    public static string Built(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) {|ENCA1004:result.Length = max|};
        return result.ToString();
    }

    public static string Removed(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) {|ENCA1004:result.Remove(max, result.Length - max)|};
        return result.ToString();
    }

    public static string Early(string text, int max)
    {
        if (string.IsNullOrEmpty(text) || text.Length <= max) return text;
        return {|ENCA1004:text.Substring(0, max)|};
    }

    public static string AtSpace(string text, int max)
    {
        if (text.Length <= max) return text;
        var cut = text.LastIndexOf(' ', max);
        if (cut < 0) cut = max;
        return {|ENCA1004:text.Substring(0, cut)|};
    }
}
