using System.Globalization;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string WithoutAccents(string text) =>
        new string(text.Normalize(NormalizationForm.FormD).Where(c => CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark).ToArray());

    public static bool IsCountry(string code) => code.Length == 2 && code.All(char.IsLetter);

    public static string Spaced(string member)
    {
        var words = new StringBuilder();
        for (var i = 0; i < member.Length; i++) words.Append(i > 0 && char.IsUpper(member[i]) ? " " : "").Append(member[i]);
        return words.ToString();
    }

    public static string Keywords(string query)
    {
        var words = new StringBuilder();
        foreach (var c in query) words.Append(c == ',' || c == ';' || c == '(' ? ' ' : char.ToLowerInvariant(c));
        return words.ToString();
    }
}
