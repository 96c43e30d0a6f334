// targets: net10.0
using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static string Number(int value) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(value.ToString()));

    public static string ToHeader(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    public static string FromHeader(string header) => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(header));

    public static string Converted(string text) => Encoding.UTF8.GetString(Encoding.Convert(Encoding.Unicode, Encoding.UTF8, Encoding.Unicode.GetBytes(text)));

    public static string Marked(string text)
    {
        var stream = new MemoryStream();
        using (var writer = new StreamWriter(stream, Encoding.Unicode, leaveOpen: true)) writer.Write(text);
        stream.Position = 0;
        return new StreamReader(stream, Encoding.UTF8).ReadToEnd();
    }
}
