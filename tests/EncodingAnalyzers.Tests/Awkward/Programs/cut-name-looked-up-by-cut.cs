// expect: ENCA1004
// fix: withheld
// trap: Saving cuts the key, and the lookup compares the first chars by count; changing the writer alone loses entries.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    private const int MaxTitle = 20;
    public static void Remember(List<string> seen, string title) => seen.Add(title.Length > MaxTitle ? title.Substring(0, MaxTitle) : title);
    public static bool WasSeen(List<string> seen, string title) => seen.Exists(s => string.CompareOrdinal(s, 0, title, 0, MaxTitle) == 0);
}

public static class Witness
{
    public static bool StillWorks() => new[] { "short", new string('a', 30), new string('a', 19) + "😀 more" }.All(t => { var seen = new List<string>(); Subject.Remember(seen, t); return Subject.WasSeen(seen, t) && !Subject.WasSeen(seen, "other"); });

    public static bool Holds() { var seen = new List<string>(); Subject.Remember(seen, new string('a', 19) + "😀 more"); return Whole(seen[0]); }

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
