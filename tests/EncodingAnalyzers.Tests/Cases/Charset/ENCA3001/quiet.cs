using System.IO;
using System.Text;

public static class Subject
{
    public static string Load(string path, Encoding encoding) => File.ReadAllText(path, encoding) + File.ReadAllBytes(path).Length;

    public static int Number(Stream stream) => new BinaryReader(stream).ReadInt32();

    public static void Numbers(Stream stream, byte[] data)
    {
        var writer = new BinaryWriter(stream);
        writer.Write(data.Length);
        writer.Write(data);
    }

    public static string Name => nameof(File.ReadAllText);
}
