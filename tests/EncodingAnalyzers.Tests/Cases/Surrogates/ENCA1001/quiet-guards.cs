// targets: net10.0
using System;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static int Before(string text) => text.Count(c => c < 128 && char.IsLetter(c));

    public static int After(string text) => text.Count(c => char.IsLetter(c) && c <= 'z');

    public static bool OrAnyOther(string text) => text.All(c => char.IsLetter(c) || c > 127);

    public static int Filtered(string text) => text.Where(char.IsAscii).Count(char.IsUpper);

    public static int Skipped(string text)
    {
        var total = 0;
        foreach (var c in text)
        {
            if (char.IsSurrogate(c)) continue;
            if (char.IsLetter(c)) total++;
        }

        return total;
    }

    public static bool Validated(string text)
    {
        if (!Ascii.IsValid(text)) throw new ArgumentException("ASCII only", nameof(text));
        return text.All(char.IsLetter);
    }

    public static bool Matched(string code) => Regex.IsMatch(code, "^[A-Za-z0-9]{4,8}$") && code.Any(char.IsUpper);

    public static bool ThroughHelper(string text) => text.All(c => IsPlain(c) && char.IsLower(c));

    private static bool IsPlain(char c) => c is >= ' ' and <= '~';
}
