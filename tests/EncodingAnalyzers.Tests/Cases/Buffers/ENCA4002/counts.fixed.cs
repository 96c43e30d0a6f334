using System.IO;
using System.Text;

public static class Subject
{
    public static void Inline(Stream stream, string text) => stream.Write(Encoding.UTF8.GetBytes(text), 0, Encoding.UTF8.GetByteCount(text));

    public static void Wide(Stream stream, string text)
    {
        var count = Encoding.Unicode.GetByteCount(text);
        stream.Write(Encoding.Unicode.GetBytes(text), 0, count);
    }

    public static void Prefixed(Stream stream, string text)
    {
        var body = Encoding.UTF8.GetBytes(text);
        stream.WriteByte((byte)(body.Length >> 8));
        stream.WriteByte((byte)body.Length);
        stream.Write(body, 0, body.Length);
    }

    public static byte[] Sized(string text)
    {
        var bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, 0, text.Length, bytes, 0);
        return bytes;
    }

    public static byte[] Terminated(string text)
    {
        var native = new byte[Encoding.UTF8.GetByteCount(text) + 1];
        Encoding.UTF8.GetBytes(text).CopyTo(native, 0);
        return native;
    }

    public static string Head(string body) => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    public static int Sum(string text)
    {
        var (bytes, sum) = (Encoding.UTF8.GetBytes(text), 0);
        for (var i = 0; i < Encoding.UTF8.GetByteCount(text); i++) sum += bytes[i];
        return sum;
    }
}
