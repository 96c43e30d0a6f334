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
        var count = await peer.ReadAsync(buffer, 0, buffer.Length);
        return Encoding.UTF8.GetString(buffer, 0, count);
    }

    public static string Whole(Stream peer)
    {
        var buffer = new byte[1024];
        var got = peer.Read(buffer, 0, buffer.Length);
        return Encoding.UTF8.GetString(buffer, 0, got);
    }

    public static string Rented(string text)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(text.Length));
        var used = Encoding.UTF8.GetBytes(text, buffer);
        return Encoding.UTF8.GetString(buffer, 0, used);
    }

    public static string Exact(Stream peer, int size)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(size);
        peer.ReadExactly(buffer, 0, size);
        return Encoding.UTF8.GetString(buffer, 0, size);
    }

    public static string OnStack(Stream peer)
    {
        Span<byte> buffer = stackalloc byte[64];
        var count = peer.Read(buffer);
        return Encoding.UTF8.GetString(buffer.Slice(0, count));
    }

    public static string Chars(TextReader reader)
    {
        var chars = new char[64];
        var count = reader.Read(chars, 0, chars.Length);
        return new string(chars, 0, count);
    }

    public static string Decoded(byte[] bytes)
    {
        var chars = new char[bytes.Length * 2];
        var count = Encoding.UTF8.GetDecoder().GetChars(bytes, 0, bytes.Length, chars, 0);
        return new string(chars, 0, count);
    }
}
