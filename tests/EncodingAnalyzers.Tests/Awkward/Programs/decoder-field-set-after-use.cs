// expect: ENCA4001
// fix: repairs
// trap: The decoder is assigned at the end of the constructor, after the constructor has already read the greeting, so construction throws NullReferenceException.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public class Client
{
    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly byte[] buffer = new byte[1024];
    public Client(Stream stream, Encoding encoding)
    {
        this.stream = stream;
        this.encoding = encoding;
        Greeting = ReadLine();
    }
    public string Greeting { get; }
    public string ReadLine()
    {
        var line = "";
        while (!line.EndsWith('\n')) line += Receive();
        return line;
    }
    private string Receive()
    {
        var count = stream.Read(buffer, 0, buffer.Length);
        return encoding.GetString(buffer, 0, count);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => new Client(new MemoryStream(U8("220 hi\n")), Encoding.UTF8).Greeting == "220 hi\n";

    static bool BugIsGone() => new Client(new Drip(U8("é\n"), 1), Encoding.UTF8).Greeting == "é\n";

    sealed class Drip(byte[] data, int step) : MemoryStream(data)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
    }
    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
