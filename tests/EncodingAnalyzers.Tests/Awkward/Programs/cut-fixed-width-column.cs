// expect: ENCA1004
// fix: repairs
// trap: A column that was always exactly the width comes out one char short, so the rest of the record shifts.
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
    public static string Column(string value, int width) => value.Length > width ? value.Substring(0, width) : value.PadRight(width);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Column("abc😀d", 4).Length == 4;

    static bool BugIsGone() => Whole(Subject.Column("abc😀d", 4));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
    public static bool Holds() => BugIsGone();
}
