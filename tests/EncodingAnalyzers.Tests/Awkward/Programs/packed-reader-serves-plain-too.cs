// expect: ENCA2002
// fix: withheld
// trap: The reader takes bytes of both packed and plain values before it looks at the flag; FromBase64String throws for the plain ones.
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
    public static string Pack(string text)
    {
        using var packed = new MemoryStream();
        using (var zip = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Compress)) zip.Write(Encoding.UTF8.GetBytes(text));
        return Encoding.UTF8.GetString(packed.ToArray());
    }

    public static string Read(string stored, bool isPacked)
    {
        Stream source = new MemoryStream(Encoding.UTF8.GetBytes(stored));
        if (isPacked) source = new System.IO.Compression.GZipStream(source, System.IO.Compression.CompressionMode.Decompress);
        using var reader = new StreamReader(source, Encoding.UTF8);
        return reader.ReadToEnd();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Read("hello, world", false) == "hello, world";

    public static bool Holds() { try { return Subject.Read(Subject.Pack("hello"), true) == "hello"; } catch (InvalidDataException) { return false; } }
}
