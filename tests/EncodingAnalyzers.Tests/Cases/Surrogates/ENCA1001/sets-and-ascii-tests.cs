// targets: net10.0
// repaired: Subject.Filter(Han + "_1" + Emoji + "%") == Han + "_1%25"
// repaired: Subject.Runs(Han + Han + "a") == Han + "a"
// kept: Subject.Filter("a_ 1") == "a_%201"
using System;
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    private static readonly HashSet<char> Extra = ['_', '.'];

    public static string Filter(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text)
        {
            if ({|ENCA1001:char.IsLetter(c)|} || Extra.Contains(c) || char.IsAsciiDigit(c)) result.Append(c);
            else if (c < 128) result.Append(Uri.HexEscape(c));
        }

        return result.ToString();
    }

    public static string Runs(string text)
    {
        var result = "";
        var previous = '\0';
        foreach (var c in text)
        {
            if ({|ENCA1001:char.IsLetter(c)|} && c != previous) result += $"{c}";
            previous = c;
        }

        return result;
    }
}
