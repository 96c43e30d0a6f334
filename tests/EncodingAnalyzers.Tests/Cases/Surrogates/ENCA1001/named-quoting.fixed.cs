using System.Linq;
using System.Text;

public static class Subject
{
    public static bool NeedsQuotes(string cell) => !cell.EnumerateRunes().All(Rune.IsLetterOrDigit);

    public static string Argument(string word) => word.All(char.IsLetterOrDigit) ? word : Quote(word);

    private static string Quote(string word) => "'" + word.Replace("'", "''") + "'";
}
