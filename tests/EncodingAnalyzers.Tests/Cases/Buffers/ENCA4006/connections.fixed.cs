using System.Diagnostics;
using System.IO;
using System.IO.Pipes;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Xml;

public static class Subject
{
    public static void Greet(TcpClient client) => Say(client.GetStream());

    private static void Say(Stream stream)
    {
        using (var writer = new StreamWriter(new BufferedStream(stream), new UTF8Encoding(false))) writer.Write("hi");
    }

    public static void Xml(NetworkStream peer)
    {
        using (var xml = XmlWriter.Create(peer, new XmlWriterSettings { Encoding = new UTF8Encoding(false) })) xml.WriteElementString("a", "");
    }

    public static void Buffered(Socket socket)
    {
        var message = new MemoryStream();
        using (var writer = new StreamWriter(message, new UTF8Encoding(false, true))) writer.Write("hi");
        socket.Send(message.ToArray());
    }

    public static byte[] Hashed(string text)
    {
        var content = new MemoryStream();
        using (var writer = new StreamWriter(content, new UTF8Encoding(false))) writer.Write(text);
        return SHA1.Create().ComputeHash(content.ToArray());
    }

    public static void Script(string path)
    {
        using (var writer = new StreamWriter(path, false, new UTF8Encoding(false))) writer.Write("#!/bin/sh");
    }

    public static TextWriter Secure(SslStream peer) => new StreamWriter(peer, new UTF8Encoding(false));

    public static TextWriter Pipe(NamedPipeClientStream pipe) => new StreamWriter(pipe, new UTF8Encoding(false));

    public static TextWriter Child(Process child) => new StreamWriter(child.StandardInput.BaseStream, new UTF8Encoding(false));
}
