using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool NeedsQuotes(string cell) => !RunesOf(cell).All(Rune.IsLetterOrDigit);

    public static string Argument(string word) => word.All(char.IsLetterOrDigit) ? word : Quote(word);

    private static string Quote(string word) => "'" + word.Replace("'", "''") + "'";

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
