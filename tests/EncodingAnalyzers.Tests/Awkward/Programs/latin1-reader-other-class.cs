// expect: ENCA3003
// fix: withheld
// trap: Only the writer becomes UTF-8; the Latin-1 reader in another class has no finding, so "café", which worked, comes back garbled.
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
    public static void Save(string path, string text) => File.WriteAllText(path, text, Encoding.Latin1);
    public static void SaveInput(string path) => Save(path, Console.ReadLine());
}
public static class Loader
{
    public static string Load(string path) => File.ReadAllText(path, Encoding.Latin1);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { Subject.Save("a", "café"); return Loader.Load("a") == "café"; }

    static bool BugIsGone() { Subject.Save("a", "Łódź"); return Loader.Load("a") == "Łódź"; }

    public static bool Holds() => BugIsGone();
}
