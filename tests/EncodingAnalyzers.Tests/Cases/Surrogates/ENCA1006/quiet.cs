// targets: net10.0
using System;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Escapes(string text) => Regex.Replace(text, @"\\u([0-9a-f]{4})|U\+", match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    public static char Digit(int value) => (char)('0' + value);

    public static char? Narrow(Rune rune) => rune.IsBmp ? (char)rune.Value : null;

    public static char Plane(string text) => (char)(char.ConvertToUtf32(text, 0) >> 16);

    public static bool IsOpening(Rune rune) => rune.Value < 128 && IsBracket(rune.Value);

    private static bool IsBracket(int value) => "([".Contains((char)value);
}
