// expect: ENCA4001
// fix: withheld
// trap: The caller stops at an empty string; with a decoder a piece that is only the start of a character is empty, so the rest of the stream is lost.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public class Client(Stream source)
{
    private readonly Stream stream = source;
    private readonly byte[] buffer = new byte[1024];
    public string ReadToEnd()
    {
        var text = new StringBuilder();
        string piece;
        while ((piece = Receive()) != "") text.Append(piece);
        return text.ToString();
    }
    private string Receive()
    {
        var count = stream.Read(buffer, 0, buffer.Length);
        return Encoding.UTF8.GetString(buffer, 0, count);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => new Client(new Drip(U8("aé end"), 1)).ReadToEnd().EndsWith(" end");

    static bool BugIsGone() => new Client(new Drip(U8("aé end"), 1)).ReadToEnd() == "aé end";

    sealed class Drip(byte[] data, int step) : MemoryStream(data)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
    }
    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
