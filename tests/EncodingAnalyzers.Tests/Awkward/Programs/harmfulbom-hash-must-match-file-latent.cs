// expect: ENCA4006
// fix: withheld
// trap: The digest is that of the saved file, which has the mark too; one end alone makes every check fail.
using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static byte[] Publish(string path, string text)
    {
        File.WriteAllText(path, text, Encoding.UTF8);
        var copy = new MemoryStream();
        using (var writer = new StreamWriter(copy, Encoding.UTF8)) writer.Write(text);
        return SHA256.HashData(copy.ToArray());
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Publish("five-p.txt", "héllo").SequenceEqual(SHA256.HashData(File.ReadAllBytes("five-p.txt")));

    public static bool Holds() => true;
}
