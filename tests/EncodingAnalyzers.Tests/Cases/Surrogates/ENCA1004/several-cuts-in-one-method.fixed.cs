using System;

public static class Subject
{
    public static string Both(string first, string second, int max)
    {
        var head = first.Substring(0, BeforeSplitPair(first, Math.Min(first.Length, max)));
        return head + second.Substring(0, BeforeSplitPair(second, Math.Min(second.Length, max)));
    }

    public static string Side(string text, int max, bool keepsEnd)
    {
        if (text.Length <= max) return text;
        return keepsEnd ? text.Substring(AfterSplitPair(text, text.Length - max)) : text.Substring(0, BeforeSplitPair(text, max));
    }

    private static int BeforeSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index - 1 : index;
    }

    private static int AfterSplitPair(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? index + 1 : index;
    }
}
