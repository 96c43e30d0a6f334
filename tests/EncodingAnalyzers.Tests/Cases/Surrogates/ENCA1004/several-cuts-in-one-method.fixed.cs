using System;

public static class Subject
{
    public static string Both(string first, string second, int max)
    {
        var end = Math.Min(first.Length, max);
        var head = first.Substring(0, end > 0 && char.IsSurrogatePair(first, end - 1) ? end - 1 : end);
        var end2 = Math.Min(second.Length, max);
        return head + second.Substring(0, end2 > 0 && char.IsSurrogatePair(second, end2 - 1) ? end2 - 1 : end2);
    }

    public static string Side(string text, int max, bool keepsEnd)
    {
        if (text.Length <= max) return text;
        return keepsEnd ? text.Substring(text.Length - max is var start && start > 0 && char.IsSurrogatePair(text, start - 1) ? start + 1 : start) : text.Substring(0, max > 0 && char.IsSurrogatePair(text, max - 1) ? max - 1 : max);
    }
}
