// doubtful: 2
// targets: net10.0
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool AllLetters(string text) => text.Count({|ENCA1001:char.IsLetter|}) == text.Length;

    public static string Head(string text) => text.Substring(0, text.TakeWhile({|ENCA1001:char.IsLetter|}).Count());

    public static string Spell(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text) result.Append({|ENCA1001:char.IsLetter(c)|} ? c.ToString() : $"[sign {(int)c}]");
        return result.ToString();
    }

    public static string MarkTypos(string text)
    {
        var result = new StringBuilder();
        for (var i = 1; i < text.Length; i++)
        {
            if ({|ENCA1001:char.IsUpper(text[i])|} && char.IsLower(text[i - 1])) result.Append('?');
            result.Append(text[i]);
        }

        return result.ToString();
    }

    public static IEnumerable<char> Letters(string text)
    {
        foreach (var c in text)
        {
            if ({|ENCA1001:char.IsLetter(c)|}) yield return c;
        }
    }
}
