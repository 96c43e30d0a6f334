using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool NeedsEscaping(string text) => RunesOf(text).Any(Rune.IsSymbol);

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
