using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string First(string text) => char.ConvertFromUtf32(char.ConvertToUtf32(text, 0));

    public static string Escapes(string text) =>
        Regex.Replace(text, @"\\U([0-9A-F]{8})", match => Convert.ToInt32(match.Groups[1].Value, 16) is var codePoint && codePoint > 0xFFFF && codePoint <= 0x10FFFF ? char.ConvertFromUtf32(codePoint) : ((char)codePoint).ToString());

    public static string Notation(string text)
    {
        var number = int.Parse(text.Replace("U+", ""), NumberStyles.HexNumber);
        return $"[{(number > 0xFFFF && number <= 0x10FFFF ? char.ConvertFromUtf32(number) : ((char)number).ToString())}]";
    }

    public static string Checked(int number)
    {
        if (number > 0x10FFFF) throw new ArgumentOutOfRangeException(nameof(number));
        return "" + (number > 0xFFFF && number <= 0x10FFFF ? char.ConvertFromUtf32(number) : Convert.ToChar(number).ToString());
    }

    public static string Helper(string text)
    {
        var result = new StringBuilder();
        foreach (var rune in text.EnumerateRunes()) Put(result, rune.Value);
        return result.ToString();
    }

    private static void Put(StringBuilder result, int value) => result.Append(char.ConvertFromUtf32(value));
}
