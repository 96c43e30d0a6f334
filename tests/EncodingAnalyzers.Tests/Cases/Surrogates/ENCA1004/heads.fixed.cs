using System;
using System.Linq;
using System.Text;

public static class Subject
{
    private const int Width = 5;

    public static string Ellipsis(string text, int max) => text.Length > max ? text.Substring(0, max - 3 is var end && end > 0 && char.IsSurrogatePair(text, end - 1) ? end - 1 : end) + "..." : text;

    public static string Clamped(string text, int max)
    {
        var end = Math.Min(text.Length, max);
        return text.Substring(0, end > 0 && char.IsSurrogatePair(text, end - 1) ? end - 1 : end);
    }

    public static string Assigned(string text)
    {
        var shown = text;
        if (text != null && text.Length > Width) shown = text.Remove(char.IsSurrogatePair(text, Width - 1) ? Width - 1 : Width);
        return shown;
    }

    public static string Taken(string text, int max) => new string(text.Take(text.Length > max && max > 0 && char.IsSurrogatePair(text, max - 1) ? max - 1 : max).ToArray());

    public static string Built(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) result.Length = max > 0 && char.IsHighSurrogate(result[max - 1]) ? max - 1 : max;
        return result.ToString();
    }

    public static string Removed(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) result.Length = max > 0 && char.IsHighSurrogate(result[max - 1]) ? max - 1 : max;
        return result.ToString();
    }

    public static string Early(string text, int max)
    {
        if (string.IsNullOrEmpty(text) || text.Length <= max) return text;
        return text.Substring(0, max > 0 && char.IsSurrogatePair(text, max - 1) ? max - 1 : max);
    }

    public static string AtSpace(string text, int max)
    {
        if (text.Length <= max) return text;
        var cut = text.LastIndexOf(' ', max);
        if (cut < 0) cut = max;
        return text.Substring(0, cut > 0 && char.IsSurrogatePair(text, cut - 1) ? cut - 1 : cut);
    }
}
