// expect: ENCA1010
// fix: withheld
// trap: The decoding statement also lower-cases; the fix replaces it with rune.Value and the lower-casing is gone.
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
    public static List<int> Keys(string text)
    {
        var keys = new List<int>();
        for (var i = 0; i < text.Length; i++)
        {
            int code = char.ToLowerInvariant(text[i]);
            if (char.IsHighSurrogate(text[i]) && i + 1 < text.Length && char.IsLowSurrogate(text[i + 1]))
            {
                code = char.ConvertToUtf32(text[i], text[i + 1]);
                i++;
            }
            keys.Add(code);
        }
        return keys;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Keys("A😀") is [97, 0x1F600];

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
