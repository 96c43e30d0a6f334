// repaired: Subject.Both("ab😀", "ab😀", 3) == "abab" && Subject.Side("😀ab", 3, true) == "ab" && Subject.Side("ab😀", 3, false) == "ab"
using System;

public static class Subject
{
    public static string Both(string first, string second, int max)
    {
        var head = {|ENCA1004:first.Substring(0, Math.Min(first.Length, max))|};
        return head + {|ENCA1004:second.Substring(0, Math.Min(second.Length, max))|};
    }

    public static string Side(string text, int max, bool keepsEnd)
    {
        if (text.Length <= max) return text;
        return keepsEnd ? {|ENCA1004:text.Substring(text.Length - max)|} : {|ENCA1004:text.Substring(0, max)|};
    }
}
