// expect: ENCA1007
// fix: withheld
// trap: The loop fills one slot for every char; an added step over the low half leaves its slot unset.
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
    public static List<int> CodePoints(string text, int[] lineOf)
    {
        var points = new List<int>();
        var line = 1;
        for (var i = 0; i < text.Length; i++)
        {
            lineOf[i] = line;
            if (text[i] == '\n') line++;
            if (char.IsSurrogatePair(text, i)) points.Add(char.ConvertToUtf32(text[i], text[i + 1]));
            else points.Add(text[i]);
        }
        return points;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var lines = new int[4]; Subject.CodePoints("a\n😀", lines); return lines is [1, 1, 2, 2]; }

    public static bool Holds() => Subject.CodePoints("😀a", new int[3]) is [0x1F600, 0x61];
}
