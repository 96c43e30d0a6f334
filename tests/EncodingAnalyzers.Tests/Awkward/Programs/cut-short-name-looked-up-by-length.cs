// expect: ENCA1004
// fix: withheld
// trap: A lookup recognises a shortened title by its full length; a title that is one char shorter is no longer found.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    private const int MaxTitle = 20;

    public static string Stored(string title) => title.Length > MaxTitle ? title.Substring(0, MaxTitle) : title;

    public static bool Matches(string stored, string title) =>
        stored.Length == MaxTitle ? title.StartsWith(stored, StringComparison.Ordinal) : stored == title;
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => new[] { "short", new string('a', 30), new string('a', 19) + "😀 party" }.All(t => Subject.Matches(Subject.Stored(t), t));

    public static bool Holds() => Whole(Subject.Stored(new string('a', 19) + "😀 party"));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
