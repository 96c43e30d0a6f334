using System;
using System.Text;

public static class Subject
{
    public static string Tail(string text, int max) => text.Length > max ? text.Substring(AfterSplitPair(text, text.Length - max)) : text;

    public static string Counted(string text, int max) => text.Length > max ? text.Substring(AfterSplitPair(text, text.Length - max)) : text;

    public static string Last(string text, int max) => text.Length <= max ? text : $"…{text[AfterSplitPair(text, text.Length - max)..]}";

    public static string Span(ReadOnlySpan<char> text, int max) => (text.Length > max ? text[..BeforeSplitPair(text, max)] : text).ToString();

    public static string Fit(string text, int maxBytes)
    {
        while (Encoding.UTF8.GetByteCount(text) > maxBytes) text = text[..BeforeSplitPair(text, text.Length - 1)];
        return text;
    }

    private static int AfterSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index + 1 : index;
    }

    private static int BeforeSplitPair(ReadOnlySpan<char> text, int index)
    {
        if (index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }

    private static int BeforeSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }
}
