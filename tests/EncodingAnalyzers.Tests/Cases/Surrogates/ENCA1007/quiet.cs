using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static int Count(string text)
    {
        var count = 0;
        for (var i = 0; i < text.Length; i++, count++)
        {
            if (char.IsHighSurrogate(text[i]) && i < text.Length - 1 && char.IsLowSurrogate(text[i + 1])) i++;
        }

        return count;
    }

    public static int Pairs(string text)
    {
        var pairs = 0;
        for (var i = 0; i < text.Length - 1; i++)
        {
            if (char.IsHighSurrogate(text[i]) && char.IsLowSurrogate(text[i + 1])) pairs++;
        }

        return pairs;
    }

    public static IEnumerable<string> Pieces(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsLowSurrogate(text[i])) continue;
            yield return char.IsSurrogatePair(text, i) ? text.Substring(i, 2) : text[i].ToString();
        }
    }

    public static string Backspace(string text)
    {
        var end = text.Length;
        if (char.IsLowSurrogate(text[end - 1])) end--;
        end--;
        return text.Substring(0, end);
    }

    public static string Cut(string text, int end)
    {
        if (char.IsHighSurrogate(text[end - 1])) end--;
        return text.Substring(0, end);
    }
}
