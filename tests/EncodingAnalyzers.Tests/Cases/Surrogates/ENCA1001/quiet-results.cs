using System.Globalization;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Capitalise(string word) => char.ToUpper(word[0]) + word.Substring(1);

    public static int Vowels(string text) => text.Count(c => "aeiou".IndexOf(char.ToLower(c)) >= 0);

    public static int Occurrences(string text, char wanted) => text.Count(c => char.ToUpper(c) == char.ToUpper(wanted));

    public static int Spaces(string text) => text.Count(c => char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator);

    public static int Column(string letters) => letters.Aggregate(0, (sum, c) => (sum * 26) + (char.ToUpperInvariant(c) - 'A' + 1));

    public static string Pascal(string text)
    {
        var result = new StringBuilder();
        var startsWord = true;
        foreach (var c in text)
        {
            if (c != '_') result.Append(startsWord ? char.ToUpperInvariant(c) : c);
            startsWord = c == '_';
        }

        return result.ToString();
    }

    public static int Letters(string text)
    {
        var total = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsLetter(text, i)) total++;
        }

        return total;
    }
}
