using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool IsAllowed(string nickname) => RunesOf(nickname).All(c => Rune.IsLetterOrDigit(c) || c.Value == '_');

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
