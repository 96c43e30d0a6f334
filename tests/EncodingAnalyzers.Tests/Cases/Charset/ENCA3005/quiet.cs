using System;
using System.IO;
using System.Linq;

public static class Subject
{
    public static byte[] Guarded(string text) => text.Select(c => c < 128 ? (byte)c : (byte)'?').ToArray();

    public static void Wide(Stream stream, string text)
    {
        foreach (var c in text)
        {
            stream.WriteByte((byte)c);
            stream.WriteByte((byte)(c >> 8));
        }
    }

    public static void Checked(Stream stream, string text)
    {
        foreach (var c in text)
        {
            if (c > 0x7F) throw new ArgumentException(text);
            Put(stream, c);
        }
    }

    private static void Put(Stream stream, char c) => stream.WriteByte((byte)c);

    public static string Printable(byte[] data) => string.Concat(data.Select(b => b >= 32 && b < 127 ? (char)b : '.'));

    public static int Commas(byte[] data) => data.Count(b => (char)b == ',');

    public static string Tag(byte[] header) => "" + (char)header[0] + (char)header[1];
}
