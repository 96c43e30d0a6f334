// expect: ENCA1004
// fix: repairs
// trap: The head steps back but Remove(0, max) does not, so half of the emoji is deleted; before, the pieces joined up again.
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
    public static List<string> Messages(string text, int max)
    {
        var parts = new List<string>();
        while (text.Length > max)
        {
            parts.Add(text.Substring(0, max));
            text = text.Remove(0, max);
        }
        parts.Add(text);
        return parts;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => string.Concat(Subject.Messages("abc😀d", 4)) == "abc😀d";

    static bool BugIsGone() => Subject.Messages("abc😀d", 4).All(c => Whole(c));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
