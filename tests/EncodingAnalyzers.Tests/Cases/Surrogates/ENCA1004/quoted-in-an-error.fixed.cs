using System;

public static class Subject
{
    public static void Refuse(string header) => throw new FormatException("Unknown header: " + header.Substring(0, BeforeSplitPair(header, Math.Min(header.Length, 80))));

    public static string Reason(string line)
    {
        try { Refuse(line); } catch (FormatException error) { return error.Message; }
        return null;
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
