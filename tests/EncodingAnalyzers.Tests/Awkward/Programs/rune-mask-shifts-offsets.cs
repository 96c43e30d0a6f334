// expect: ENCA1001
// fix: withheld
// trap: The masked text is cut at offsets of the original; one star for a whole Rune shifts all that follows it.
using System;
using System.Linq;
using System.Text;

public static class Subject
{
    private static string Mask(string text)
    {
        var masked = new StringBuilder();
        foreach (var c in text) masked.Append(char.IsLetter(c) ? '*' : c);
        return masked.ToString();
    }
    public static string HideName(string line)
    {
        var colon = line.IndexOf(':');
        return Mask(line).Substring(0, colon) + line.Substring(colon);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.HideName("Ann: hi") == "***: hi" && Subject.HideName("𠮷田: hi").Split(':') is [_, " hi"];

    public static bool Holds() => Subject.HideName("𠮷田: hi").Split(':')[0].All(c => c == '*');
}
