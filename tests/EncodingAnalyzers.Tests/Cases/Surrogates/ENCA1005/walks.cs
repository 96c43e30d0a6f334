// targets: net10.0
// repaired: Subject.Escaped("😀") == "%F0%9F%98%80" && Subject.Hex("😀") == "&#x1F600;" && Subject.Chained("😀") == "&#128512;" && Joined(Subject.Points("a😀")) == "U+0061|U+1F600"
// repaired: Subject.Runes("😀").Single().Value == 0x1F600 && Subject.Size("😀") == 4 && Subject.Named("<😀") == "&lt;&#128512;"
// kept: Subject.Escaped("a é") == "a%20%C3%A9"
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Escaped(string text)
    {
        var result = new StringBuilder();
        foreach (var c in text) result.Append(Percent(c));
        return result.ToString();
    }

    private static string Percent(char c) => Uri.EscapeDataString({|ENCA1005:$"{c}"|});

    public static string Hex(string text) => string.Concat(text.Select(c => string.Format("&#x{0:X};", {|ENCA1005:(int)c|})));

    public static string Chained(string text)
    {
        var html = new StringBuilder();
        for (var i = 0; i < text.Length; i++) html.Append("&#").Append({|ENCA1005:(int)text[i]|}).Append(';');
        return html.ToString();
    }

    public static IEnumerable<string> Points(string text) => text.Select(c => "U+" + ({|ENCA1005:(int)c|}).ToString("X4"));

    public static List<Rune> Runes(string text) => text.Select(c => {|ENCA1005:new Rune(c)|}).ToList();

    public static int Size(string text) => text.Sum(c => Encoding.UTF8.GetByteCount({|ENCA1005:c.ToString()|}));

    public static string Named(string text)
    {
        var html = "";
        foreach (var c in text)
        {
            int number = {|ENCA1005:c|};
            html += number == 60 ? "&lt;" : "&#" + number + ";";
        }

        return html;
    }
}
