using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static int First(string text)
    {
        var at = 0;
        return char.IsHighSurrogate(text[at]) && at + 1 < text.Length ? char.ConvertToUtf32(text[at], text[at + 1]) : text[at];
    }

    public static IEnumerable<string> Pieces(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i)) { yield return text.Substring(i, 2); i++; }
            else yield return text[i].ToString();
        }
    }

    public static List<int> Numbers(char[] text)
    {
        var numbers = new List<int>();
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsHighSurrogate(c) && i + 1 < text.Length)
            {
                numbers.Add(char.ConvertToUtf32(c, text[i + 1]));
                i++;
                continue;
            }

            numbers.Add(c);
        }

        return numbers;
    }

    public static string Cut(string text, int end)
    {
        if (char.IsHighSurrogate(text[end - 1])) end--;
        return text.Substring(0, end);
    }

    public static string CutBefore(string text, int end)
    {
        if (char.IsLowSurrogate(text, end)) end--;
        return text.Substring(0, end);
    }

    public static int Swapped(string text) => text.Length > 1 && char.IsHighSurrogate(text[0]) ? char.ConvertToUtf32(text[0], text[1]) : text[0];
}
