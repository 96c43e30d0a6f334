// expect: ENCA4007
// fix: withheld
// trap: The writer gains a byte-order mark but the reader beside it still uses GetString, so every loaded text now starts with U+FEFF, with no warning.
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
    public static void Save(string path, string text) => File.WriteAllBytes(path, Encoding.Unicode.GetBytes(text));
    public static string Load(string path) => Encoding.Unicode.GetString(File.ReadAllBytes(path));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { Subject.Save("a", "hi"); return Subject.Load("a") == "hi"; }

    static bool BugIsGone() { Subject.Save("a", "hi"); return File.ReadAllText("a") == "hi"; }

    public static bool Holds() => BugIsGone();
}
