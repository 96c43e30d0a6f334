// expect: ENCA1001
// fix: withheld
// trap: A Rune adds two chars at once and jumps over the == limit, so the result is no longer limited.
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
    public static string Slug(string title)
    {
        var slug = new StringBuilder();
        foreach (var c in title)
        {
            if (char.IsLetterOrDigit(c)) slug.Append(c);
            if (slug.Length == 4) break;
        }
        return slug.ToString();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Slug("abc𠮷defghijk").Length <= 5;

    static bool BugIsGone() => Subject.Slug("𠮷田") == "𠮷田";

    public static bool Holds() => BugIsGone();
}
