// doubtful: 1
// legacy: unfixed
// kept: Subject.NeedsQuotes("a b") && !Subject.NeedsQuotes("ab")
using System.Linq;

public static class Subject
{
    public static bool NeedsQuotes(string cell) => !cell.All({|ENCA1001:char.IsLetterOrDigit|});

    public static string Argument(string word) => word.All(char.IsLetterOrDigit) ? word : Quote(word);

    private static string Quote(string word) => "'" + word.Replace("'", "''") + "'";
}
