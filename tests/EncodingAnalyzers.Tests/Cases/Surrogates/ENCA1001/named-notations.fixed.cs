using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string ToIdentifier(string text) => string.Concat(RunesOf(text).Select(c => Rune.IsLetterOrDigit(c) ? c : new Rune('_')));

    public static string LowerAscii(string header) => string.Concat(RunesOf(header).Select(Rune.ToLowerInvariant));

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
