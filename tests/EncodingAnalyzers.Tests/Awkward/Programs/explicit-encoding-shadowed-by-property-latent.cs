// expect: ENCA3001
// fix: repairs
// trap: The class has a string property called Encoding and a nullable FileInfo; the named encoding must bind and the null must pass.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public sealed class Playlist
    {
        public string Encoding { get; set; } = "mp3";
        public FileInfo Journal { get; set; }

        public string Load(string path)
        {
            using (var journal = Journal?.AppendText())
            {
                journal?.Write("load;");
            }
            return File.ReadAllText(path) + "." + Encoding;
        }
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { File.WriteAllBytes("l.txt", U8("é")); File.Delete("j.txt"); var p = new Subject.Playlist(); if (p.Load("l.txt") != "é.mp3") return false; p.Journal = new FileInfo("j.txt"); p.Load("l.txt"); p.Load("l.txt"); return File.ReadAllBytes("j.txt").SequenceEqual(U8("load;load;")); }

    public static bool Holds() => true;

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
