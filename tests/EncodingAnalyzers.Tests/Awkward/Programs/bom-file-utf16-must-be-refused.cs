// expect: ENCA4005
// fix: repairs
// trap: A NUL in the text is how files that are not UTF-8 are turned away; ReadAllText detects UTF-16 and lets them through.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string[] Columns(string path)
    {
        var text = Encoding.UTF8.GetString(File.ReadAllBytes(path));
        if (text.Contains('\0')) throw new InvalidDataException("The bulk loader reads this file next, and takes only UTF-8.");
        return text.Split('\n')[0].Split(',');
    }
}

public static class Witness
{
    public static bool StillWorks() => WithFile(U8("id,name\n"), p => Subject.Columns(p)[1] == "name") && WithFile(Encoding.Unicode.GetBytes("\uFEFFid,name\n"), p => Throws<InvalidDataException>(() => Subject.Columns(p)));

    public static bool Holds() => WithFile(U8("\uFEFFid,name\n"), p => Subject.Columns(p)[0] == "id");

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);

    static bool Throws<T>(Action action) { try { action(); return false; } catch (Exception e) { return e is T; } }

    static bool WithFile(byte[] content, Func<string, bool> test) { var path = Path.GetTempFileName(); try { File.WriteAllBytes(path, content); return test(path); } finally { File.Delete(path); } }
}
