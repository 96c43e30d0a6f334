// targets: net10.0
// repaired: Subject.First("😀") == "😀" && Subject.Escapes(@"\U0001F600") == "😀" && Subject.Notation("U+1F600") == "[😀]" && Subject.Checked(0x1F600) == "😀" && Subject.Helper("😀") == "😀"
// kept: Subject.Notation("U+00E9") == "[é]" && Subject.Escapes(@"\U0000D83D\U0000DE00") == "😀"
using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string First(string text) => new string({|ENCA1006:(char)char.ConvertToUtf32(text, 0)|}, 1);

    public static string Escapes(string text) =>
        Regex.Replace(text, @"\\U([0-9A-F]{8})", match => ({|ENCA1006:(char)Convert.ToInt32(match.Groups[1].Value, 16)|}).ToString());

    public static string Notation(string text)
    {
        var number = int.Parse(text.Replace("U+", ""), NumberStyles.HexNumber);
        return $"[{{|ENCA1006:(char)number|}}]";
    }

    public static string Checked(int number)
    {
        if (number > 0x10FFFF) throw new ArgumentOutOfRangeException(nameof(number));
        return "" + {|ENCA1006:Convert.ToChar(number)|};
    }

    public static string Helper(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes()) Put(result, rune.Value);
        return result.ToString();
    }

    private static void Put(StringBuilder result, int value) => result.Append({|ENCA1006:(char)value|});
}
