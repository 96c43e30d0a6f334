using System.IO;
using System.Net.Sockets;
using System.Text;
using System.Xml;

public static class Subject
{
    public static void Report(string path, string text) => File.WriteAllText(path + ".csv", text, Encoding.UTF8);

    public static TextWriter Any(Stream stream) => new StreamWriter(stream, Encoding.UTF8);

    public static TextWriter Plain(NetworkStream peer) => new StreamWriter(peer, new UTF8Encoding(false));

    public static XmlWriter Xml(NetworkStream peer) => XmlWriter.Create(peer, new XmlWriterSettings { Encoding = new UTF8Encoding(false) });

    public static TextWriter Appended(string path) => new StreamWriter(new FileStream(path, FileMode.Append), Encoding.UTF8);

    public static BinaryWriter Binary(NetworkStream peer) => new BinaryWriter(peer, Encoding.UTF8);
}
