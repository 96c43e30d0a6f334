using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static byte[] Logo()
    {
        var path = Path.Combine(Path.GetTempPath(), Guid.NewGuid() + ".png");
        File.WriteAllBytes(path, new byte[] { 0x89 });
        var bytes = File.ReadAllBytes(path);
        File.Delete(path);
        return bytes;
    }

    public static long Copy()
    {
        var path = $"{Path.GetTempPath()}{Guid.NewGuid()}.zip";
        File.WriteAllBytes(path, new byte[] { 0x89 });
        byte[] content = File.ReadAllBytes(path);
        File.WriteAllBytes(path, content);
        var length = new FileInfo(path).Length;
        File.Delete(path);
        return length;
    }

    public static int Sum(Stream data)
    {
        var reader = new BinaryReader(data);
        var sum = 0;
        while (HasMoreBytes(reader)) sum += reader.ReadInt32();
        return sum;
    }

    public static int Skip(Stream data)
    {
        var reader = new BinaryReader(data, Encoding.UTF8);
        reader.ReadBytes(2);
        return reader.ReadByte();
    }

    private static bool HasMoreBytes(BinaryReader reader)
    {
        var stream = reader.BaseStream;
        return stream.CanSeek && stream.Position < stream.Length;
    }
}
