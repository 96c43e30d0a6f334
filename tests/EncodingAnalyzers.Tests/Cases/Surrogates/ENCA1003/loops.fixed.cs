using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Backwards(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes().Reverse()) result.Append($"{rune}");
        return result.ToString();
    }

    public static string Prepended(string text)
    {
        var result = "";
        foreach (var c in text.EnumerateRunes()) result = c + result;
        return result;
    }

    public static string Inserted(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes()) result.Insert(0, rune.ToString());
        return result.ToString();
    }

    public static string Unique(string text)
    {
        var seen = new HashSet<Rune>();
        var result = new StringBuilder();
        foreach (var c in text.EnumerateRunes())
        {
            if (seen.Add(c)) result.Append($"{c}");
        }

        return result.ToString();
    }
}
