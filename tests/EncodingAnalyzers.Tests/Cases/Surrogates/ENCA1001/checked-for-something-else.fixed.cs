using System;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static bool IsName(string name)
    {
        if (name.Length < 2 || name.Length > 40) return false;
        return name.EnumerateRunes().All(Rune.IsLetter);
    }

    public static bool HasLetter(string line) => Regex.Match(line, "<([^>]+)>").Groups[1].Value.EnumerateRunes().Any(Rune.IsLetter);

    public static bool IsTitle(string title)
    {
        if (!Regex.IsMatch(title, @"^\S+$")) return false;
        return RunesOf(title).All(Rune.IsLetter);
    }

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
