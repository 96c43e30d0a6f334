using System.IO;
using System.Text;

public static class Subject
{
    private static readonly Encoding Shared = new UTF8Encoding(false);

    public static void Save(string path, string text) => File.WriteAllText(path, text, Shared);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static void Send(Stream stream)
    {
        using (var writer = new StreamWriter(stream, new UTF8Encoding(false))) writer.Write("é");
    }
}
