// expect: ENCA2002
// fix: withheld
// trap: Short notes are stored plain and the reader encodes both kinds with one call; FromBase64String throws for the plain ones.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Pack(string note)
    {
        if (note.Length < 100) return note;
        var packed = new MemoryStream();
        using (var zip = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Compress)) zip.Write(Encoding.UTF8.GetBytes(note));
        return Encoding.UTF8.GetString(packed.ToArray());
    }
    public static string Unpack(string stored)
    {
        var bytes = Encoding.UTF8.GetBytes(stored);
        if (bytes.Length == 0 || bytes[0] != 0x1F) return stored;
        using var zip = new System.IO.Compression.GZipStream(new MemoryStream(bytes), System.IO.Compression.CompressionMode.Decompress);
        var plain = new MemoryStream();
        zip.CopyTo(plain);
        return Encoding.UTF8.GetString(plain.ToArray());
    }
}

public static class Witness
{
    public static bool StillWorks() => Subject.Unpack(Subject.Pack("see you at 5!")) == "see you at 5!";

    public static bool Holds() => Subject.Unpack(Subject.Pack(new string('x', 300))) == new string('x', 300);
}
