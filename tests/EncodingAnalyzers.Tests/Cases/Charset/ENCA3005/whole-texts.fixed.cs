using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] Filled(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return bytes;
    }

    public static void Send(Stream stream, string text)
    {
        foreach (byte c in Encoding.UTF8.GetBytes(text)) stream.WriteByte(c);
    }

    public static string Selected(byte[] data) => Encoding.UTF8.GetString(data);

    public static string Appended(byte[] data)
    {
        var text = new StringBuilder();
        text.Append(Encoding.UTF8.GetString(data));

        return text.ToString();
    }

    public static string Indexed(byte[] data)
    {
        var text = "";
        text += Encoding.UTF8.GetString(data);
        return text;
    }
}
