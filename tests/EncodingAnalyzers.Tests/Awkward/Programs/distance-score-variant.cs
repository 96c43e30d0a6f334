// expect: ENCA1008
// fix: repairs
// trap: The method returns length minus distance, a score; the fix replaces the whole body with the distance itself.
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
    public static int Score(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++) d[i, 0] = i;
        for (var j = 0; j <= b.Length; j++) d[0, j] = j;
        for (var i = 1; i <= a.Length; i++)
            for (var j = 1; j <= b.Length; j++)
            {
                var cost = a[i - 1] == b[j - 1] ? 0 : 1;
                d[i, j] = Math.Min(Math.Min(d[i - 1, j] + 1, d[i, j - 1] + 1), d[i - 1, j - 1] + cost);
            }
        return a.Length - d[a.Length, b.Length];
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Score("cat", "cat") == 3;

    static bool BugIsGone() => Subject.Score("😀", "😀") == 1;

    public static bool Holds() => BugIsGone();
}
