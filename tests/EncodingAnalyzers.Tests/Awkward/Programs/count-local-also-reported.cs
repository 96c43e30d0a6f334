// expect: ENCA4002
// fix: withheld
// trap: One local is the write's count and the number of chars that the caller is billed for; changing its value changes the bill.
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static int Send(Stream peer, string text)
    {
        var length = text.Length;
        var bytes = Encoding.UTF8.GetBytes(text);
        peer.Write(bytes, 0, length);
        var charsBilled = length;
        return charsBilled;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Send(Stream.Null, "é!") == 2;

    public static bool Holds() { var peer = new MemoryStream(); Subject.Send(peer, "é!"); return peer.ToArray().SequenceEqual(U8("é!")); }

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
