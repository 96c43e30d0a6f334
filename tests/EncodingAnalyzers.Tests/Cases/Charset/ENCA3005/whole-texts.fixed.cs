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
}
