using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Escaped(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text.EnumerateRunes()) result.Append(Percent(c));
        return result.ToString();
    }

    private static string Percent(Rune c) => Uri.EscapeDataString($"{c}");

    public static string Hex(string text) => string.Concat(RunesOf(text).Select(c => string.Format("&#x{0:X};", c.Value)));

    public static string Chained(string text)
    {
        var html = new StringBuilder();
        foreach (var rune in text.EnumerateRunes()) html.Append("&#").Append(rune.Value).Append(';');
        return html.ToString();
    }

    public static IEnumerable<string> Points(string text) => RunesOf(text).Select(c => "U+" + (c.Value).ToString("X4"));

    public static List<Rune> Runes(string text) => RunesOf(text).Select(c => c).ToList();

    public static int Size(string text) => RunesOf(text).Sum(c => c.Utf8SequenceLength);

    public static string Named(string text)
    {
        var html = "";
        foreach (var c in text.EnumerateRunes())
        {
            int number = c.Value;
            html += number == 60 ? "&lt;" : "&#" + number + ";";
        }

        return html;
    }

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
