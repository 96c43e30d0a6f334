using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static string Fit(string text, int maxBytes) => text.Length > maxBytes ? {|ENCA1004:text.Substring(0, maxBytes)|} : text;

    public static IEnumerable<string> Numbered(string text, int size)
    {
        for (var i = 0; i < text.Length; i += size) yield return i / size + ":" + {|ENCA1004:text.Substring(i, Math.Min(size, text.Length - i))|};
    }
}
