using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static IEnumerable<string> Strided(string text, int size)
    {
        for (int i = 0, length; i < text.Length; i += length)
        {
            length = Math.Min(size, text.Length - i);
            if (length > 1 && char.IsSurrogatePair(text, i + length - 1)) length--;
            yield return text.Substring(i, length);
        }
    }

    public static List<string> Named(string text, int size)
    {
        var pieces = new List<string>();
        for (int start = 0, count; start < text.Length; start += count)
        {
            count = Math.Min(size, text.Length - start); // the last is shorter
            if (count > 1 && char.IsSurrogatePair(text, start + count - 1)) count--;
            pieces.Add(text.Substring(start, count));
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
            if (take > 1 && char.IsSurrogatePair(text, at + take - 1)) take--;
            pieces.Add(text.Substring(at, take));
            at += take;
        }

        return pieces;
    }

    public static List<string> Consumed(string text, int width)
    {
        var lines = new List<string>();
        while (text.Length > width)
        {
            lines.Add(text.Substring(0, EndOfPiece(text, width)));
            text = text.Substring(EndOfPiece(text, width));
        }

        lines.Add(text);
        return lines;
    }

    private static int EndOfPiece(string text, int index)
    {
        if (text == null || index <= 0 || index >= text.Length)
        {
            return index;
        }

        return char.IsSurrogatePair(text[index - 1], text[index]) ? (index == 1 ? 2 : index - 1) : index;
    }
}
