using System;
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    private static readonly HashSet<char> Extra = ['_', '.'];

    public static string Filter(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text.EnumerateRunes())
        {
            if (Rune.IsLetter(c) || (c.IsBmp && Extra.Contains((char)c.Value)) || (c.IsBmp && char.IsAsciiDigit((char)c.Value))) result.Append($"{c}");
            else if (c.Value < 128) result.Append(Uri.HexEscape((char)c.Value));
        }

        return result.ToString();
    }

    public static string Runs(string text)
    {
        var result = "";
        var previous = new Rune('\0');
        foreach (var c in text.EnumerateRunes())
        {
            if (Rune.IsLetter(c) && c.Value != previous.Value) result += $"{c}";
            previous = c;
        }

        return result;
    }
}
