// expect: ENCA1004
// fix: repairs
// trap: With the runtime library, the fix keeps the wrong argument of Math.Min, so the text is not cut at all.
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
    public static string Fit(string text, char[] field)
    {
        return text.Length > field.Length ? text.Substring(0, Math.Min(field.Length, text.Length)) : text;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Fit("abcdef", new char[3]) == "abc";

    static bool BugIsGone() => Whole(Subject.Fit("a😀", new char[2]));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
