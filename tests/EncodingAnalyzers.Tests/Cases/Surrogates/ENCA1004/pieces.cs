// repaired: Joined(Subject.Strided("ab😀cd", 3)) == "ab|😀c|d" && Joined(Subject.Named("ab😀cd", 3)) == "ab|😀c|d"
// repaired: Joined(Subject.Stepped("ab😀cd", 3)) == "ab|😀c|d" && Joined(Subject.Consumed("ab😀cd", 3)) == "ab|😀c|d"
// kept: Joined(Subject.Strided("abcd", 1)) == "a|b|c|d" && Subject.Consumed("😀", 1).Count == 2
using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static IEnumerable<string> Strided(string text, int size)
    {
        for (var i = 0; i < text.Length; i += size)
            yield return {|ENCA1004:text.Substring(i, Math.Min(size, text.Length - i))|};
    }

    public static List<string> Named(string text, int size)
    {
        var pieces = new List<string>();
        for (int start = 0; start < text.Length; start += size)
        {
            int count = Math.Min(size, text.Length - start); // the last is shorter
            pieces.Add({|ENCA1004:text.Substring(start, count)|});
        }

        return pieces;
    }

    public static List<string> Stepped(string text, int size)
    {
        var pieces = new List<string>();
        var at = 0;
        while (at < text.Length)
        {
            var take = Math.Min(size, text.Length - at);
            pieces.Add({|ENCA1004:text.Substring(at, take)|});
            at += take;
        }

        return pieces;
    }

    public static List<string> Consumed(string text, int width)
    {
        var lines = new List<string>();
        while (text.Length > width)
        {
            lines.Add({|ENCA1004:text.Substring(0, width)|});
            text = text.Substring(width);
        }

        lines.Add(text);
        return lines;
    }
}
