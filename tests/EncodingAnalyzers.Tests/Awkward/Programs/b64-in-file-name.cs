// expect: ENCA2004
// fix: repairs
// trap: The default fix puts Base64, which holds '/', into a file name, so about half of the saves throw DirectoryNotFoundException.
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
    public static void Save(string folder, byte[] data) => File.WriteAllBytes(Path.Combine(folder, $"{SHA256.HashData(data)}.bin"), data);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { Directory.CreateDirectory("a"); for (byte n = 0; n < 20; n++) Subject.Save("a", [n]); return true; }

    static bool BugIsGone() { Directory.CreateDirectory("b"); for (byte n = 0; n < 20; n++) Subject.Save("b", [n]); return Directory.GetFiles("b").Length == 20; }

    public static bool Holds() => BugIsGone();
}
