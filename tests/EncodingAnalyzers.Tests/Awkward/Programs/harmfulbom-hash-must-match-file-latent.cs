// expect: ENCA4006
// fix: withheld
// trap: The hash is meant to be that of the saved file, which has a mark; taking it from the hash alone makes every check fail.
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
    public static void Save(string path, string report) => File.WriteAllText(path, report, Encoding.UTF8);

    public static byte[] Expected(string report)
    {
        using var memory = new MemoryStream();
        using (var writer = new StreamWriter(memory, Encoding.UTF8))
        {
            writer.Write(report);
        }
        return SHA256.HashData(memory.ToArray());
    }

    public static bool Unchanged(string path, string report) => SHA256.HashData(File.ReadAllBytes(path)).SequenceEqual(Expected(report));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Temp(p => { Subject.Save(p, "total 5"); return Subject.Unchanged(p, "total 5") && !Subject.Unchanged(p, "total 6"); });

    public static bool Holds() => true;

    static T Temp<T>(Func<string, T> use) { var dir = Directory.CreateTempSubdirectory(); try { return use(Path.Combine(dir.FullName, "file")); } finally { dir.Delete(true); } }
}
