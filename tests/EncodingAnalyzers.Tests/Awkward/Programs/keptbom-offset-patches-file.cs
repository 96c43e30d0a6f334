// expect: ENCA4005
// fix: withheld
// trap: A position in the text is turned into a file offset; without the mark in the text it is three bytes early.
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
    public static string Load(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(path));

    public static string FirstKey(string path) => Load(path).Split('=')[0];

    public static void Enable(string path)
    {
        var text = Load(path);
        var offset = Encoding.UTF8.GetByteCount(text.AsSpan(0, text.IndexOf('=') + 1));
        using var file = File.OpenWrite(path);
        file.Position = offset;
        file.WriteByte((byte)'1');
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Temp(p => { File.WriteAllBytes(p, U8("\uFEFFdebug=0")); Subject.Enable(p); return File.ReadAllText(p) == "debug=1"; });

    public static bool Holds() => Temp(p => { File.WriteAllBytes(p, U8("\uFEFFdebug=0")); return Subject.FirstKey(p) == "debug"; });

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);

    static T Temp<T>(Func<string, T> use) { var dir = Directory.CreateTempSubdirectory(); try { return use(Path.Combine(dir.FullName, "file")); } finally { dir.Delete(true); } }
}
