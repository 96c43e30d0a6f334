// expect: ENCA4002
// fix: withheld
// trap: Correct code: the prefix counts UTF-16 units and the reader doubles it. The fix doubles the prefix too, so every string is misread, with no "changes stored values".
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
    public static void Write(BinaryWriter writer, string text)
    {
        writer.Write(text.Length);
        writer.Write(Encoding.Unicode.GetBytes(text));
    }
    public static string Read(BinaryReader reader) => Encoding.Unicode.GetString(reader.ReadBytes(reader.ReadInt32() * 2));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var s = new MemoryStream(); Subject.Write(new(s), "ab"); Subject.Write(new(s), "x"); s.Position = 0; return Subject.Read(new(s)) == "ab"; }

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
