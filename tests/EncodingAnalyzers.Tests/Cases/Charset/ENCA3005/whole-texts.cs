// repaired: Hex(Subject.Filled("Ł")) == "C581" && Sent(stream => Subject.Send(stream, "Ł")) == "C581"
// repaired: Subject.Selected([0xC5, 0x81]) == "Ł" && Subject.Appended([0xC5, 0x81]) == "Ł" && Subject.Indexed([0xC5, 0x81]) == "Ł"
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] Filled(string text)
    {
        var bytes = new byte[text.Length];
        for (var i = 0; i < text.Length; i++) bytes[i] = {|ENCA3005:(byte)text[i]|};
        return bytes;
    }

    public static void Send(Stream stream, string text)
    {
        foreach (char c in text) stream.WriteByte({|ENCA3005:Convert.ToByte(c)|});
    }

    public static string Selected(byte[] data) => new string(data.Select(b => {|ENCA3005:(char)b|}).ToArray());

    public static string Appended(byte[] data)
    {
        var text = new StringBuilder();
        foreach (var b in data)
        {
            text.Append({|ENCA3005:(char)b|});
        }

        return text.ToString();
    }

    public static string Indexed(byte[] data)
    {
        var text = "";
        for (var i = 0; i < data.Length; i++) text += {|ENCA3005:Convert.ToChar(data[i])|};
        return text;
    }
}
