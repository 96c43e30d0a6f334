using System.IO;
using System.Text;

public static class Subject
{
    public static void Save(string path)
    {
        using (var writer = new StreamWriter(path, append: false, new UTF8Encoding(false, true))) writer.Write("é");
        using (var writer = new StreamWriter(path, true, new UTF8Encoding(false, true))) writer.Write("é");
    }

    public static string Read(Stream stream) => new StreamReader(stream, Encoding.UTF8, false).ReadToEnd();

    public static void Send(Stream stream) => new BinaryWriter(stream, new UTF8Encoding(false, true)).Write("é");

    public static string Name(Stream stream) => ReadName(new BinaryReader(stream, Encoding.UTF8));

    private static string ReadName(BinaryReader reader) => reader.ReadString();

    public class Log : StreamWriter
    {
        public Log(Stream stream) : base(stream, new UTF8Encoding(false, true)) => AutoFlush = true;

        public void Line() => Write("é");
    }
}
