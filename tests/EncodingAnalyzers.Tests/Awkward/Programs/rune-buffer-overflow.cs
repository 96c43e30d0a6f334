// expect: ENCA1001
// fix: withheld
// trap: The bounds test allows one more char, and the fix writes two, so EncodeToUtf16 throws ArgumentException.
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
    public static string Code(string name)
    {
        var buffer = new char[4];
        var length = 0;
        foreach (var c in name)
        {
            if (length < buffer.Length && char.IsLetter(c)) buffer[length++] = c;
        }
        return new string(buffer, 0, length);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Code("abc𠮷d").StartsWith("abc");

    static bool BugIsGone() => Subject.Code("𠮷田") == "𠮷田";

    public static bool Holds() => BugIsGone();
}
