// doubtful: 3
// targets: net10.0
// repaired: Subject.IsWord(Han + "_")
// repaired: Subject.FirstNonLetter(Han + "a!") == 3
// repaired: string.Join("|", Subject.Words(Han + "a" + Emoji + "b")) == Han + "a|b"
// repaired: Subject.Shout(Small + "a") == Capital + "A"
// repaired: Subject.Packed(Han + "!a") == Han + "a"
// repaired: Subject.Kept(Han + "!") == Han
// kept: Subject.FirstNonLetter("ab") == -1 && Subject.FirstNonLetter("a\uD800") == 1
using System;
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    public static bool IsWord(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (!{|ENCA1001:char.IsLetter(text[i])|} && text[i] is not ('_' or '-')) return false;
        }

        return true;
    }

    public static int FirstNonLetter(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
            if (!{|ENCA1001:char.IsLetter(text[i])|})
                return i;
        return -1;
    }

    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i]; // the current one
            if ({|ENCA1001:char.IsLetter(c)|}) continue;
            words.Add(text.Substring(start, i - start));
            start = i + 1;
        }

        words.Add(text.Substring(start));
        return words;
    }

    public static string Shout(string text)
    {
        var chars = text.ToCharArray();
        for (var i = 0; i < chars.Length; i++)
        {
            chars[i] = {|ENCA1001:char.ToUpperInvariant(chars[i])|};
        }

        return new string(chars);
    }

    public static string Packed(string text)
    {
        var buffer = new char[text.Length];
        var used = 0;
        foreach (var c in text)
        {
            if ({|ENCA1001:char.IsLetter(c)|}) buffer[used++] = c;
        }

        return new string(buffer, 0, used);
    }

    public static string Kept(string text)
    {
        var kept = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if ({|ENCA1001:char.IsLetter(text, i)|}) kept.Append(text[i]);
        }

        return kept.ToString();
    }
}
