using System.Globalization;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool HasCapital(string password) => password.EnumerateRunes().Any(Rune.IsUpper);

    public static int Symbols(string text) => text.EnumerateRunes().Count((Rune c) => Rune.IsSymbol(c) && c.Value != '$');

    public static string Key(string title) => string.Concat(title.EnumerateRunes().Where(Rune.IsLetterOrDigit).Select(rune2 => Rune.ToLower(rune2, CultureInfo.CurrentCulture)));

    public static string Query(string text) => string.Concat(from c in text.EnumerateRunes() where Rune.IsLetter(c) select c);

    public static string Stored(string text)
    {
        var kept = text.EnumerateRunes().Where(c => Rune.GetUnicodeCategory(c) != UnicodeCategory.OtherPunctuation && !Rune.IsPunctuation(c) && Rune.IsLetter(c)).ToArray();
        return string.Concat(kept);
    }

    public static bool? Maybe(string text) => text?.EnumerateRunes().All(Rune.IsLetter);
}
