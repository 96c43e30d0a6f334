using System.Linq;

public static class Subject
{
    public static bool NeedsQuotes(string cell) => !cell.All(char.IsLetterOrDigit);

    public static string Argument(string word) => word.All(char.IsLetterOrDigit) ? word : Quote(word);

    private static string Quote(string word) => "'" + word.Replace("'", "''") + "'";
}
