// targets: net10.0
using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static string Comment(string path)
    {
        using var file = File.OpenRead(path);
        var comment = new byte[file.ReadByte()];
        file.ReadExactly(comment);
        return Encoding.UTF8.GetString(comment);
    }

    public static void Reject(string path) => throw new InvalidDataException("Not a key: " + Encoding.UTF8.GetString(File.ReadAllBytes(path)));
}
