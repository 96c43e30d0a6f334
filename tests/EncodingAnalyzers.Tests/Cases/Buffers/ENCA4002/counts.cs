// repaired: Sent(stream => Subject.Inline(stream, "é")) == "C3A9" && Sent(stream => Subject.Prefixed(stream, "é")) == "0002C3A9" && Hex(Subject.Sized("é")) == "C3A9"
// repaired: Hex(Subject.Terminated("é")) == "C3A900" && Subject.Head("é") == "Content-Length: 2\r\n\r\né" && Subject.Sum("é") == 0xC3 + 0xA9 && Sent(stream => Subject.Wide(stream, "a")) == "6100"
using System.IO;
using System.Text;

public static class Subject
{
    public static void Inline(Stream stream, string text) => stream.Write(Encoding.UTF8.GetBytes(text), 0, {|ENCA4002:text.Length|});

    public static void Wide(Stream stream, string text)
    {
        var count = {|ENCA4002:text.Length|};
        stream.Write(Encoding.Unicode.GetBytes(text), 0, count);
    }

    public static void Prefixed(Stream stream, string text)
    {
        var body = Encoding.UTF8.GetBytes(text);
        stream.WriteByte((byte)({|ENCA4002:text.Length|} >> 8));
        stream.WriteByte((byte)text.Length);
        stream.Write(body, 0, body.Length);
    }

    public static byte[] Sized(string text)
    {
        var bytes = new byte[{|ENCA4002:text.Length|}];
        Encoding.UTF8.GetBytes(text, 0, text.Length, bytes, 0);
        return bytes;
    }

    public static byte[] Terminated(string text)
    {
        var native = new byte[{|ENCA4002:text.Length|} + 1];
        Encoding.UTF8.GetBytes(text).CopyTo(native, 0);
        return native;
    }

    public static string Head(string body) => $"Content-Length: {{|ENCA4002:body.Length|}}\r\n\r\n{body}";

    public static int Sum(string text)
    {
        var (bytes, sum) = (Encoding.UTF8.GetBytes(text), 0);
        for (var i = 0; i < {|ENCA4002:text.Length|}; i++) sum += bytes[i];
        return sum;
    }
}
