using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static int Digits(string text) => RunesOf(text).Count(Rune.IsDigit);

    public static string Numbers(ReadOnlySpan<char> text)
    {
        var kept = "";
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsNumber(rune)) kept += rune;
        }

        return kept;
    }

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
