// expect: ENCA3001
// fix: withheld
// trap: FileInfo.CreateText refreshes the cached state; a StreamWriter on its FullName does not, so Exists stays false.
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool EnsureSettings(FileInfo file)
    {
        if (!file.Exists)
        {
            using var writer = file.CreateText();
            writer.Write("theme=dark");
        }
        return file.Exists;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => InTemp(p => Subject.EnsureSettings(new FileInfo(p)));

    public static bool Holds() => InTemp(p => { Subject.EnsureSettings(new FileInfo(p)); return File.ReadAllBytes(p).SequenceEqual(U8("theme=dark")); });

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);

    static bool InTemp(Func<string, bool> test) { var dir = Directory.CreateTempSubdirectory().FullName; try { return test(Path.Combine(dir, "data")); } finally { Directory.Delete(dir, true); } }
}
