// expect: ENCA3003
// fix: withheld
// trap: A position found in the decoded text is used on the bytes; after the swap to UTF-8 it is off, so the payload is corrupted.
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
    public static (string Header, byte[] Payload) Split(string path)
    {
        var data = File.ReadAllBytes(path);
        var text = Encoding.ASCII.GetString(data);
        var end = text.IndexOf("\r\n\r\n", StringComparison.Ordinal);
        return (text.Substring(0, end), data[(end + 4)..]);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { File.WriteAllBytes("a", U8("name=é\r\n\r\nBODY")); return Subject.Split("a").Payload.SequenceEqual(U8("BODY")); }

    static bool BugIsGone() { File.WriteAllBytes("a", U8("name=é\r\n\r\nBODY")); return Subject.Split("a").Header == "name=é"; }

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
