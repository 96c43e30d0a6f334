// repaired: Subject.First("\uD83D") == 0xD83D && Joined(Subject.Pieces("😀a")) == "😀|a" && Joined(Subject.Numbers("😀".ToCharArray())) == "128512"
// repaired: Subject.Cut("a😀b", 2) == "a" && Subject.CutBefore("a😀b", 2) == "a" && Subject.Swapped("😀") == 0x1F600
// kept: Subject.First("😀") == 0x1F600
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static int First(string text)
    {
        var at = 0;
        return {|ENCA1007:char.IsHighSurrogate(text[at])|} ? char.ConvertToUtf32(text[at], text[at + 1]) : text[at];
    }

    public static IEnumerable<string> Pieces(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if ({|ENCA1007:char.IsSurrogatePair(text, i)|}) yield return text.Substring(i, 2);
            else yield return text[i].ToString();
        }
    }

    public static List<int> Numbers(char[] text)
    {
        var numbers = new List<int>();
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if ({|ENCA1007:char.IsHighSurrogate(c)|} && i + 1 < text.Length)
            {
                numbers.Add(char.ConvertToUtf32(c, text[i + 1]));
                continue;
            }

            numbers.Add(c);
        }

        return numbers;
    }

    public static string Cut(string text, int end)
    {
        if ({|ENCA1007:char.IsLowSurrogate(text[end - 1])|}) end--;
        return text.Substring(0, end);
    }

    public static string CutBefore(string text, int end)
    {
        if ({|ENCA1007:char.IsHighSurrogate(text, end)|}) end--;
        return text.Substring(0, end);
    }

    public static int Swapped(string text) => text.Length > 1 && {|ENCA1007:char.IsLowSurrogate(text[0])|} ? char.ConvertToUtf32(text[0], text[1]) : text[0];
}
