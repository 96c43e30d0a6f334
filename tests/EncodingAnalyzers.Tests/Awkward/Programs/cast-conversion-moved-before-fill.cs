// expect: ENCA3005
// fix: withheld
// trap: The conversion is moved up to where the array was made, which is before the bytes are read, so the result is all NULs.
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
    public static string Read(Stream input, int length)
    {
        var bytes = new byte[length];
        var chars = new char[bytes.Length];
        input.ReadExactly(bytes);
        for (var i = 0; i < bytes.Length; i++) chars[i] = (char)bytes[i];
        return new string(chars);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Read(new MemoryStream(U8("hi")), 2) == "hi";

    static bool BugIsGone() => Subject.Read(new MemoryStream(U8("é")), 2) == "é";

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
