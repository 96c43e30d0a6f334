// expect: ENCA1007
// fix: withheld
// trap: The else branch takes every char that is not a high surrogate; with a pair test a lone half, which was dropped, reaches it.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Plain(string text)
    {
        var plain = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsHighSurrogate(text[i]))
            {
                var low = text[i + 1];
                if (char.IsLowSurrogate(low)) { plain.Append("[emoji]"); i++; }
            }
            else plain.Append(text[i]);
        }
        return plain.ToString();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Plain("a😀b") == "a[emoji]b" && Subject.Plain("a\uD83Db") == "ab";

    public static bool Holds() { try { return Subject.Plain("a\uD83D") == "a"; } catch (IndexOutOfRangeException) { return false; } }
}
