// repaired: Hex(Subject.Filled("Ł")) == "C581" && Sent(stream => Subject.Send(stream, "Ł")) == "C581"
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
}
