// repaired: Hex(Inbox.Unpack(Subject.Pack([200, 201, 202]))) == "C8C9CA"
using System.IO;
using System.IO.Compression;
using System.Text;

public static class Subject
{
    public static string Pack(byte[] data)
    {
        var packed = new MemoryStream();
        Compress(data, packed);
        return {|ENCA2002:Encoding.UTF8.GetString(packed.ToArray())|};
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
        new DeflateStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), CompressionMode.Decompress).CopyTo(plain);
        return plain.ToArray();
    }
}
