// expect: ENCA1004
// fix: withheld
// trap: The loop stepped by size minus overlap; the fix steps by the piece's length, so the overlap disappears for all text.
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
    public static List<string> Chunks(string text, int size, int overlap)
    {
        var chunks = new List<string>();
        for (var i = 0; i < text.Length; i += size - overlap)
        {
            chunks.Add(text.Substring(i, Math.Min(size, text.Length - i)));
        }
        return chunks;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Chunks("abcdefg", 4, 1) is ["abcd", "defg", ..];

    static bool BugIsGone() => Subject.Chunks("abc😀", 4, 0).All(c => Whole(c));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
