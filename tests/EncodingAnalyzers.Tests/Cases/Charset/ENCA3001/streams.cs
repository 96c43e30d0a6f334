// kept: Saved(Subject.Save) == "C3A9C3A9" && Sent(Subject.Send) == "02C3A9" && Sent(stream => new Subject.Log(stream).Line()) == "C3A9"
// kept: Subject.Read(new MemoryStream([0xEF, 0xBB, 0xBF, 0xC3, 0xA9])) == "é" && Subject.Name(new MemoryStream([2, 0xC3, 0xA9])) == "é"
// legacy: differs
using System.IO;

public static class Subject
{
    public static void Save(string path)
    {
        using (var writer = {|ENCA3001:new StreamWriter(path)|}) writer.Write("é");
        using (var writer = {|ENCA3001:new StreamWriter(path, true)|}) writer.Write("é");
    }

    public static string Read(Stream stream) => {|ENCA3001:new StreamReader(stream, false)|}.ReadToEnd();

    public static void Send(Stream stream) => {|ENCA3001:new BinaryWriter(stream)|}.Write("é");

    public static string Name(Stream stream) => ReadName({|ENCA3001:new BinaryReader(stream)|});

    private static string ReadName(BinaryReader reader) => reader.ReadString();

    public class Log : StreamWriter
    {
        public Log(Stream stream) {|ENCA3001:: base(stream)|} => AutoFlush = true;

        public void Line() => Write("é");
    }
}
