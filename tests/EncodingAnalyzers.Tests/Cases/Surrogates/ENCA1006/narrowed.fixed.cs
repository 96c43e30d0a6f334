using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string First(string text) => char.ConvertFromUtf32(char.ConvertToUtf32(text, 0));

    public static string Escapes(string text) =>
        Regex.Replace(text, @"\\U([0-9A-F]{8})", match => CodePointToString(Convert.ToInt32(match.Groups[1].Value, 16)));

    public static string Notation(string text)
    {
        var number = int.Parse(text.Replace("U+", ""), NumberStyles.HexNumber);
        return $"[{CodePointToString(number)}]";
    }

    public static string Checked(int number)
    {
        if (number > 0x10FFFF) throw new ArgumentOutOfRangeException(nameof(number));
        return "" + CheckedCodePointToString(number);
    }

    public static string Helper(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes()) Put(result, rune.Value);
        return result.ToString();
    }

    private static void Put(StringBuilder result, int value) => result.Append(char.ConvertFromUtf32(value));

    private static string CodePointToString(int codePoint)
    {
        var needsPair = codePoint > 0xFFFF && codePoint <= 0x10FFFF;
        return needsPair ? char.ConvertFromUtf32(codePoint) : ((char)codePoint).ToString();
    }

    private static string CheckedCodePointToString(int codePoint)
    {
        var needsPair = codePoint > 0xFFFF && codePoint <= 0x10FFFF;
        return needsPair ? char.ConvertFromUtf32(codePoint) : Convert.ToChar(codePoint).ToString();
    }
}
