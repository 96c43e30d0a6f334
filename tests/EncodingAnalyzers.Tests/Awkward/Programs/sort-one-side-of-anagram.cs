// expect: ENCA1003
// fix: withheld
// trap: Keys are sorted in two spellings; if one sorts Runes and the other chars, words with emoji no longer find their entry.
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
    public static string Key(string word) => string.Concat(word.OrderBy(c => c));

    public static bool HasKey(string word, string key) => word.OrderBy(c => c).SequenceEqual(key);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Key("cab") == "abc" && Subject.HasKey("🎉a😀", Subject.Key("😀🎉a"));

    public static bool Holds() => Whole(Subject.Key("😀🎉a"));

    static bool Whole(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
