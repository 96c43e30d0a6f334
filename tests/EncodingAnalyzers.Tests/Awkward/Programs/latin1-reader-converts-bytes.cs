// expect: ENCA3003|ENCA3009
// fix: withheld
// trap: The reader turns each byte into a char, which is Latin-1 without the name; a UTF-8 writer garbles names that worked.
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
    public static void Save(string path, string customerName) => File.WriteAllText(path, customerName, Encoding.Latin1);

    public static string Load(string path) => string.Concat(File.ReadAllBytes(path).Select(Convert.ToChar));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Temp(p => { Subject.Save(p, "Müller"); return Subject.Load(p) == "Müller"; });

    public static bool Holds() => Temp(p => { Subject.Save(p, "Иван"); return Subject.Load(p) == "Иван"; });

    static T Temp<T>(Func<string, T> use) { var dir = Directory.CreateTempSubdirectory(); try { return use(Path.Combine(dir.FullName, "file")); } finally { dir.Delete(true); } }
}
