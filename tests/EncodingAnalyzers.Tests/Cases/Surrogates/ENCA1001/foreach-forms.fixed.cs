using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

public static class Subject
{
    public static int Letters(string text)
    {
        var total = 0;
        foreach (Rune c in text.EnumerateRunes()) // every char
        {
            /* count it */
            if (Rune.IsLetter(c)) total++;
        }

        return total;
    }

    public static string Clean(string name)
    {
        var clean = new StringBuilder();
        foreach (var c in name.EnumerateRunes()) clean.Append((Rune.IsLetterOrDigit(c) || "-.".IndexOf(c.ToString(), StringComparison.Ordinal) >= 0 ? c : new Rune('_')).ToString());
        return clean.ToString();
    }

    public static string Whisper(string text)
    {
        var result = new List<char>();
        foreach (var c in text.EnumerateRunes())
        {
            Rune lower = Rune.ToLower(c, CultureInfo.CurrentCulture);
            result.AddRange(lower.ToString());
        }

        return new string(result.ToArray());
    }

    public static string Kinds(string text)
    {
        var kinds = "";
        foreach (var c in text.EnumerateRunes())
        {
            switch (c.Value)
            {
                case ' ':
                    kinds += "_";
                    break;
                default:
                    kinds += Rune.IsLetter(c) ? "L" : Rune.IsDigit(c) ? "D" : "?";
                    break;
            }
        }

        return kinds;
    }
}
