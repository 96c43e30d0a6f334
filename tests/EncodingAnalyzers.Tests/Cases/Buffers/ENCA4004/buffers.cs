// targets: net10.0
// repaired: Subject.Discarded(new MemoryStream([65])).Result == "A" && Subject.Rented("é") == "é" && Subject.Exact(new MemoryStream([65]), 1) == "A"
// repaired: Subject.OnStack(new MemoryStream([65])) == "A" && Subject.Chars(new StringReader("a")) == "a" && Subject.Decoded([65]) == "A" && Subject.Whole(new MemoryStream([65])) == "A"
using System;
using System.Buffers;
using System.IO;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static async Task<string> Discarded(Stream peer)
    {
        var buffer = new byte[1024];
        await peer.ReadAsync(buffer, 0, buffer.Length);
        return {|ENCA4004:Encoding.UTF8.GetString(buffer)|};
    }

    public static string Whole(Stream peer)
    {
        var buffer = new byte[1024];
        var got = peer.Read(buffer, 0, buffer.Length);
        return {|ENCA4004:Encoding.UTF8.GetString(buffer, 0, buffer.Length)|};
    }

    public static string Rented(string text)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(text.Length));
        var used = Encoding.UTF8.GetBytes(text, buffer);
        return {|ENCA4004:Encoding.UTF8.GetString(buffer)|};
    }

    public static string Exact(Stream peer, int size)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(size);
        peer.ReadExactly(buffer, 0, size);
        return {|ENCA4004:Encoding.UTF8.GetString(buffer)|};
    }

    public static string OnStack(Stream peer)
    {
        Span<byte> buffer = stackalloc byte[64];
        var count = peer.Read(buffer);
        return {|ENCA4004:Encoding.UTF8.GetString(buffer)|};
    }

    public static string Chars(TextReader reader)
    {
        var chars = new char[64];
        reader.Read(chars, 0, chars.Length);
        return {|ENCA4004:new string(chars)|};
    }

    public static string Decoded(byte[] bytes)
    {
        var chars = new char[bytes.Length * 2];
        Encoding.UTF8.GetDecoder().GetChars(bytes, 0, bytes.Length, chars, 0);
        return {|ENCA4004:new string(chars)|};
    }
}
