// expect: ENCA1004
// fix: repairs
// trap: The position is computed ahead of the conditional that guards the rest, so every short text throws ArgumentOutOfRangeException.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static (string, string) AddressLines(string text, int max)
    {
        var second = text.Length > max ? text.Substring(max) : "";
        if (text.Length <= max) return (text, second);
        return (text.Substring(0, max), second);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.AddressLines("ab", 10) == ("ab", "");

    static bool BugIsGone() => Whole(Subject.AddressLines("abc😀d", 4).Item1);

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
