using System;
using System.Linq;
using System.Text;

public static class Subject
{
    private const int Width = 5;

    public static string Ellipsis(string text, int max) => text.Length > max ? text.Substring(0, BeforeSplitPair(text, max - 3)) + "..." : text;

    public static string Clamped(string text, int max)
    {
        return text.Substring(0, BeforeSplitPair(text, Math.Min(text.Length, max)));
    }

    public static string Assigned(string text)
    {
        var shown = text;
        if (text != null && text.Length > Width) shown = text.Remove(BeforeSplitPair(text, Width));
        return shown;
    }

    public static string Taken(string text, int max) => new string(text.Take(BeforeSplitPair(text, max)).ToArray());

    public static string Built(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) result.Length = BeforeSplitPair(result, max);
        return result.ToString();
    }

    public static string Removed(string text, int max)
    {
        var result = new StringBuilder(text);
        if (result.Length > max) result.Length = BeforeSplitPair(result, max);
        return result.ToString();
    }

    public static string Early(string text, int max)
    {
        if (string.IsNullOrEmpty(text) || text.Length <= max) return text;
        return text.Substring(0, BeforeSplitPair(text, max));
    }

    public static string AtSpace(string text, int max)
    {
        if (text.Length <= max) return text;
        var cut = text.LastIndexOf(' ', max);
        if (cut < 0) cut = max;
        return text.Substring(0, BeforeSplitPair(text, cut));
    }

    private static int BeforeSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }

    private static int BeforeSplitPair(StringBuilder text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }
}
