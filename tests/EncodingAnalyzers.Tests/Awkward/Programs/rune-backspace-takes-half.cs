// expect: ENCA1001
// fix: withheld
// trap: Backspace takes one char off the builder; once a Rune appends two, it leaves half a letter behind.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    public static string Typed(string keys)
    {
        var line = new StringBuilder();
        foreach (var c in keys)
        {
            if (c == '\b')
            {
                if (line.Length > 0) line.Length--;
            }
            else if (char.IsLetterOrDigit(c))
            {
                line.Append(c);
            }
        }
        return line.ToString();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Typed("abx\bc") == "abc" && Whole(Subject.Typed("a𠮷\bb"));

    public static bool Holds() => Subject.Typed("𠮷田") == "𠮷田";

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
