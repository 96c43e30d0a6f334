using System;
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    public static bool IsWord(string text)
    {
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (!Rune.IsLetter(rune) && rune.Value is not ('_' or '-')) return false;
        }

        return true;
    }

    public static int FirstNonLetter(ReadOnlySpan<char> text)
    {
        for (int i = 0, width; i < text.Length; i += width)
        {
            Rune.DecodeFromUtf16(text.Slice(i), out var rune, out width);
            if (!Rune.IsLetter(rune))
                return i;
        }
        return -1;
    }

    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var start = 0;
        for (int i = 0, width; i < text.Length; i += width)
        {
            Rune.DecodeFromUtf16(text.AsSpan(i), out var c, out width); // the current one
            if (Rune.IsLetter(c)) continue;
            words.Add(text.Substring(start, i - start));
            start = i + width;
        }

        words.Add(text.Substring(start));
        return words;
    }

    public static string Shout(string text)
    {
        var chars = text.ToCharArray();
        for (int i = 0, width; i < chars.Length; i += width)
        {
            Rune.DecodeFromUtf16(chars.AsSpan(i), out var rune, out width);
            Rune.ToUpperInvariant(rune).EncodeToUtf16(chars.AsSpan(i));
        }

        return new string(chars);
    }

    public static string Packed(string text)
    {
        var buffer = new char[text.Length];
        var used = 0;
        foreach (var c in text.EnumerateRunes())
        {
            if (Rune.IsLetter(c)) used += c.EncodeToUtf16(buffer.AsSpan(used));
        }

        return new string(buffer, 0, used);
    }

    public static string Kept(string text)
    {
        var kept = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsLetter(rune)) kept.Append($"{rune}");
        }

        return kept.ToString();
    }
}
