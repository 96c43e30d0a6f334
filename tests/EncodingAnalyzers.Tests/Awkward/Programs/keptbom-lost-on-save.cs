// expect: ENCA4005
// fix: withheld
// trap: The mark went through the text and back into the file; once reading drops it, every edit strips the file's mark.
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    private static string Load(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(path));
    public static string[] Columns(string path) => Load(path).Split('\n')[0].Split(',');
    public static void AddRow(string path, string row) => File.WriteAllText(path, Load(path) + row + "\n", new UTF8Encoding(false));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => InTemp(p => { File.WriteAllBytes(p, U8("\uFEFFid\n")); Subject.AddRow(p, "1"); return File.ReadAllBytes(p).SequenceEqual(U8("\uFEFFid\n1\n")); });

    public static bool Holds() => InTemp(p => { File.WriteAllBytes(p, U8("\uFEFFid,name\n")); return Subject.Columns(p)[0] == "id"; });

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);

    static bool InTemp(Func<string, bool> test) { var dir = Directory.CreateTempSubdirectory().FullName; try { return test(Path.Combine(dir, "data")); } finally { Directory.Delete(dir, true); } }
}
