// expect: ENCA1001
// fix: withheld
// trap: Pieces of a reader can end inside a pair; the halves were passed on intact, and a walk by Rune turns each into U+FFFD.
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
    private static string Upper(string piece)
    {
        var result = new StringBuilder();
        foreach (var c in piece) result.Append(char.ToUpperInvariant(c));
        return result.ToString();
    }
    public static string Shout(TextReader reader, int size)
    {
        var all = new StringBuilder();
        var buffer = new char[size];
        int count;
        while ((count = reader.Read(buffer, 0, size)) > 0) all.Append(Upper(new string(buffer, 0, count)));
        return all.ToString();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Shout(new StringReader("abc😀d"), 4) == "ABC😀D";

    public static bool Holds() => Subject.Shout(new StringReader("\U00010428"), 4) == "\U00010400";
}
