// expect: ENCA2002
// fix: withheld
// trap: The reader turns the text into bytes with a StreamWriter and not GetBytes; changing the writer alone removes the warning and leaves the bug.
using System;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Pack(byte[] data)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress)) gzip.Write(data, 0, data.Length);
        return Encoding.UTF8.GetString(packed.ToArray());
    }

    public static byte[] Unpack(string text)
    {
        var packed = new MemoryStream();
        using (var writer = new StreamWriter(packed, new UTF8Encoding(false), 1024, leaveOpen: true)) writer.Write(text);
        packed.Position = 0;
        var data = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Decompress)) gzip.CopyTo(data);
        return data.ToArray();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Unpack("").Length == 0;

    public static bool Holds() { try { return Subject.Unpack(Subject.Pack([1, 2, 3])) is [1, 2, 3]; } catch (InvalidDataException) { return false; } }
}
