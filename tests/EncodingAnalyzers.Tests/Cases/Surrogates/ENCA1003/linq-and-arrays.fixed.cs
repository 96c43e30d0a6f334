using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Sorted(string text) => string.Concat(RunesOf(text).OrderBy(c => c));

    public static string Unique(string text) => string.Concat(text.EnumerateRunes().Distinct());

    public static string Key(string word)
    {
        var letters = word.EnumerateRunes().ToArray();
        Array.Sort(letters);
        return string.Concat(letters);
    }

    public static string Swapped(string text)
    {
        var chars = text.EnumerateRunes().ToArray();
        for (int left = 0, right = chars.Length - 1; left < right; left++, right--)
        {
            var held = chars[left];
            chars[left] = chars[right];
            chars[right] = held;
        }

        return string.Concat(chars);
    }

    public static string Shuffled(string text)
    {
        var random = new Random(1);
        var deck = text.EnumerateRunes().ToArray();
        for (var i = deck.Length - 1; i > 0; i--)
        {
            var j = random.Next(i + 1);
            (deck[i], deck[j]) = (deck[j], deck[i]);
        }

        return string.Concat(deck);
    }

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
