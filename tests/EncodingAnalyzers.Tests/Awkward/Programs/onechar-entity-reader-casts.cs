// expect: ENCA1005
// fix: withheld
// trap: The type's own reader takes each number for one char; with whole code points written, the round trip breaks.
using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Escape(string text)
    {
        var html = new StringBuilder();
        foreach (var c in text)
        {
            if (c > 127) html.Append("&#" + (int)c + ";");
            else html.Append(c);
        }
        return html.ToString();
    }

    public static string Unescape(string html) => Regex.Replace(html, @"&#(\d{1,5});", m => char.ToString((char)ushort.Parse(m.Groups[1].Value)));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Escape("aé") == "a&#233;" && Subject.Unescape(Subject.Escape("é😀")) == "é😀";

    public static bool Holds() => Subject.Escape("😀") == "&#128512;";
}
