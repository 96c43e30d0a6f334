// expect: ENCA1005
// fix: repairs
// trap: The pair alternative is added outside the capture group that the callback reads, so an emoji now throws.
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
    public static string Escape(string text) => Regex.Replace(text, @"([^\x00-\x7F])", m => "&#" + (int)m.Groups[1].Value[0] + ";");
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Escape("é😀").StartsWith("&#233;");

    static bool BugIsGone() => Subject.Escape("😀") == "&#128512;";

    public static bool Holds() => BugIsGone();
}
