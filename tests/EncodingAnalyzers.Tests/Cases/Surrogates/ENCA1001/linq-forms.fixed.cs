using System;
using System.Globalization;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool HasCapital(string password) => RunesOf(password).Any(Rune.IsUpper);

    public static int Symbols(string text) => RunesOf(text).Count((Rune c) => Rune.IsSymbol(c) && c.Value != '$');

    public static string Key(string title) => string.Concat(RunesOf(title).Where(Rune.IsLetterOrDigit).Select(rune2 => Rune.ToLower(rune2, CultureInfo.CurrentCulture)));

    public static string Query(string text) => string.Concat(from c in RunesOf(text) where Rune.IsLetter(c) select c);

    public static string Stored(string text)
    {
        var kept = RunesOf(text).Where(c => Rune.GetUnicodeCategory(c) != UnicodeCategory.OtherPunctuation && !Rune.IsPunctuation(c) && Rune.IsLetter(c)).ToArray();
        return string.Concat(kept);
    }

    public static bool? Maybe(string text) => text?.EnumerateRunes().All(Rune.IsLetter);

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
