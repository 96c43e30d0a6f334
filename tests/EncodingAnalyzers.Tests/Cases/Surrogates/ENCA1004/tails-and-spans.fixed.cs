using System;
using System.Text;

public static class Subject
{
    public static string Tail(string text, int max) => text.Length > max ? text.Substring(text.Length - max is var start && start > 0 && char.IsSurrogatePair(text, start - 1) ? start + 1 : start) : text;

    public static string Counted(string text, int max) => text.Length > max ? text.Substring(text.Length - max is var start && start > 0 && char.IsSurrogatePair(text, start - 1) ? start + 1 : start) : text;

    public static string Last(string text, int max) => text.Length <= max ? text : $"…{text[^(max < text.Length && char.IsSurrogatePair(text, text.Length - max - 1) ? max - 1 : max)..]}";

    public static string Span(ReadOnlySpan<char> text, int max) => (text.Length > max ? text[..(max > 0 && char.IsHighSurrogate(text[max - 1]) ? max - 1 : max)] : text).ToString();

    public static string Fit(string text, int maxBytes)
    {
        while (Encoding.UTF8.GetByteCount(text) > maxBytes) text = text[..^(text.Length > 1 && char.IsSurrogatePair(text, text.Length - 2) ? 2 : 1)];
        return text;
    }
}
