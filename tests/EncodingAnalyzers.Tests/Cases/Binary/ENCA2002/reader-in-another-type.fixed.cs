using System;
using System.IO;
using System.IO.Compression;
using System.Text;

public static class Subject
{
    public static string Pack(byte[] data)
    {
        var packed = new MemoryStream();
        Compress(data, packed);
        return Convert.ToBase64String(packed.ToArray());
    }

    private static void Compress(byte[] data, Stream target)
    {
        using (var deflate = new DeflateStream(target, CompressionLevel.Fastest, true)) deflate.Write(data, 0, data.Length);
    }
}

public static class Inbox
{
    public static byte[] Unpack(string text)
    {
        var plain = new MemoryStream();
        new DeflateStream(new MemoryStream(Convert.FromBase64String(text)), CompressionMode.Decompress).CopyTo(plain);
        return plain.ToArray();
    }
}
