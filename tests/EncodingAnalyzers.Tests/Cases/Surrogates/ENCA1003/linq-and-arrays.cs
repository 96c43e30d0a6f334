// targets: net10.0
// repaired: Subject.Sorted("😁😀") == "😀😁" && Subject.Unique("😀😁😀") == "😀😁" && Subject.Key("😁😀") == "😀😁"
// repaired: Subject.Swapped("a😀b") == "b😀a" && IsWellFormed(Subject.Shuffled("😀😁😂🤣😃😄"))
// kept: Subject.Sorted("ba") == "ab" && Subject.Swapped("abcd") == "dcba"
using System;
using System.Linq;

public static class Subject
{
    public static string Sorted(string text) => string.Concat({|ENCA1003:text.OrderBy(c => c)|});

    public static string Unique(string text) => new({|ENCA1003:text.ToCharArray().Distinct()|}.ToArray());

    public static string Key(string word)
    {
        char[] letters = word.ToCharArray();
        {|ENCA1003:Array.Sort(letters)|};
        return new string(letters);
    }

    public static string Swapped(string text)
    {
        var chars = text.ToCharArray();
        for (int left = 0, right = chars.Length - 1; left < right; left++, right--)
        {
            var held = chars[left];
            {|ENCA1003:chars[left] = chars[right]|};
            chars[right] = held;
        }

        return new string(chars);
    }

    public static string Shuffled(string text)
    {
        var random = new Random(1);
        var deck = text.ToCharArray();
        for (var i = deck.Length - 1; i > 0; i--)
        {
            var j = random.Next(i + 1);
            {|ENCA1003:(deck[i], deck[j]) = (deck[j], deck[i])|};
        }

        return new string(deck);
    }
}
