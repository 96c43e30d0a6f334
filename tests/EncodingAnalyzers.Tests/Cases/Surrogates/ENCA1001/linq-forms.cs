// doubtful: 2
// legacy: unfixed
// repaired: Subject.HasCapital(Capital) && Subject.Symbols(Emoji + "+") == 2
// repaired: Subject.Key(Capital + " b!") == Small + "b"
// repaired: Subject.Query(Han + "!") == Han
// repaired: Subject.Stored(Han + "!") == Han
// repaired: Subject.Maybe(Han) == true
// kept: Subject.Key("A b!") == "ab" && Subject.Maybe(null) == null
using System.Globalization;
using System.Linq;

public static class Subject
{
    public static bool HasCapital(string password) => password.Any({|ENCA1001:char.IsUpper|});

    public static int Symbols(string text) => text.Count((char c) => {|ENCA1001:char.IsSymbol(c)|} && c != '$');

    public static string Key(string title) => new string(title.Where({|ENCA1001:char.IsLetterOrDigit|}).Select(char.ToLower).ToArray());

    public static string Query(string text) => string.Concat(from c in text where {|ENCA1001:char.IsLetter(c)|} select c);

    public static string Stored(string text)
    {
        char[] kept = text.Where(c => {|ENCA1001:CharUnicodeInfo.GetUnicodeCategory(c)|} != UnicodeCategory.OtherPunctuation && !char.IsPunctuation(c) && char.IsLetter(c)).ToArray();
        return new string(kept);
    }

    public static bool? Maybe(string text) => text?.All({|ENCA1001:char.IsLetter|});
}
