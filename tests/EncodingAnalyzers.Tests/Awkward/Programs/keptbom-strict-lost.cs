// expect: ENCA4005
// fix: repairs
// trap: ReadAllText swaps the throwing encoding for a lenient one when it sees a BOM, so damaged files are accepted in silence.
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
    public static string Load(string path) => new UTF8Encoding(false, true).GetString(File.ReadAllBytes(path));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { File.WriteAllBytes("a", [0xEF, 0xBB, 0xBF, 0x41, 0xFF]); try { Subject.Load("a"); return false; } catch (DecoderFallbackException) { return true; } }

    static bool BugIsGone() { File.WriteAllText("b", "abc", Encoding.UTF8); return Subject.Load("b") == "abc"; }

    public static bool Holds() => BugIsGone();
}
