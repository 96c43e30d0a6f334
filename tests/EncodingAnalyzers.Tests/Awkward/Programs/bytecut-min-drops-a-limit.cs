// expect: ENCA4003
// fix: repairs
// trap: With the runtime library, the fix keeps the wrong argument of Math.Min, so the text is no longer cut at all.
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
    public static string Fit(string text, byte[] field)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(bytes, 0, Math.Min(field.Length, bytes.Length));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Fit("abcdef", new byte[3]) == "abc";

    static bool BugIsGone() => Subject.Fit("aé", new byte[2]) == "a";

    public static bool Holds() => BugIsGone();
}
