// doubtful: 1
// repaired: OverSocket(client => Subject.Greet(client)) == "6869" && OverSocket(client => Subject.Xml(client.GetStream())).StartsWith("3C3F") && OverSocket(client => Subject.Buffered(client.Client)) == "6869"
// repaired: Hex(Subject.Hashed("a")) == Hex(SHA1.HashData("a"u8)) && Saved(Subject.Script) == "23212F62696E2F7368"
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
        using (var writer = {|ENCA4006:new StreamWriter(new BufferedStream(stream), Encoding.UTF8)|}) writer.Write("hi");
    }

    public static void Xml(NetworkStream peer)
    {
        using (var xml = {|ENCA4006:XmlWriter.Create(peer)|}) xml.WriteElementString("a", "");
    }

    public static void Buffered(Socket socket)
    {
        var message = new MemoryStream();
        using (var writer = {|ENCA4006:new StreamWriter(message, new UTF8Encoding(true, true))|}) writer.Write("hi");
        socket.Send(message.ToArray());
    }

    public static byte[] Hashed(string text)
    {
        var content = new MemoryStream();
        using (var writer = {|ENCA4006:new StreamWriter(content, Encoding.UTF8)|}) writer.Write(text);
        return SHA1.Create().ComputeHash(content.ToArray());
    }

    public static void Script(string path)
    {
        using (var writer = {|ENCA4006:new StreamWriter(path, false, Encoding.UTF8)|}) writer.Write("#!/bin/sh");
    }

    public static TextWriter Secure(SslStream peer) => {|ENCA4006:new StreamWriter(peer, Encoding.UTF8)|};

    public static TextWriter Pipe(NamedPipeClientStream pipe) => {|ENCA4006:new StreamWriter(pipe, Encoding.UTF8)|};

    public static TextWriter Child(Process child) => {|ENCA4006:new StreamWriter(child.StandardInput.BaseStream, Encoding.UTF8)|};
}
