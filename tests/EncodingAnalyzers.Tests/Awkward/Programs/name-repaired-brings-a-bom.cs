// expect: ENCA3006
// fix: withheld
// trap: The bad name always fell back to UTF-8 without a mark; the real name gives the encoding with one, ahead of the shebang.
using System;
using System.IO;
using System.Text;

public static class Subject
{
    private static Encoding ScriptEncoding(TextWriter log)
    {
        try
        {
            return Encoding.GetEncoding("utf8");
        }
        catch (ArgumentException error)
        {
            log.WriteLine(error.Message);
            return new UTF8Encoding(false);
        }
    }
    public static void Save(string path, string command, TextWriter log) => File.WriteAllText(path, "#!/bin/sh\n" + command, ScriptEncoding(log));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => InTemp(p => { Subject.Save(p, "true", TextWriter.Null); return File.ReadAllBytes(p)[0] == '#'; });

    public static bool Holds() => InTemp(p => { var log = new StringWriter(); Subject.Save(p, "true", log); return log.ToString() == ""; });

    static bool InTemp(Func<string, bool> test) { var dir = Directory.CreateTempSubdirectory().FullName; try { return test(Path.Combine(dir, "data")); } finally { Directory.Delete(dir, true); } }
}
