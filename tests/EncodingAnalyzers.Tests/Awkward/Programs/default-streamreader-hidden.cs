// expect: ENCA3002
// fix: withheld
// trap: The page promises no fix for bytes read from a stream, but a StreamReader gets one: the warning goes and the text is garbled as before.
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
    public static string Load(Stream upload) => new StreamReader(upload, Encoding.Default).ReadToEnd();
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Load(new MemoryStream(U8("abc"))) == "abc";

    static bool BugIsGone() => Subject.Load(new MemoryStream([0x63, 0xE9])) == "cé";

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
