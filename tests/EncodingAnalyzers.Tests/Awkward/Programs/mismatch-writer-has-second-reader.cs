// expect: ENCA3004
// fix: withheld
// trap: The bytes have readers that count on Latin-1 and one that is wrong; changing the writer to suit the wrong one breaks the others.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public sealed class Note
    {
        byte[] stored = [];

        public void Set(string text) => stored = Encoding.Latin1.GetBytes(text);

        public string Preview() => Encoding.UTF8.GetString(stored);

        public char Initial() => Convert.ToChar(stored[0]);

        public int Length => stored.Length;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var n = new Subject.Note(); n.Set("été"); return n.Initial() == 'é' && n.Length == 3; }

    public static bool Holds() { var n = new Subject.Note(); n.Set("été"); return n.Preview() == "été"; }
}
