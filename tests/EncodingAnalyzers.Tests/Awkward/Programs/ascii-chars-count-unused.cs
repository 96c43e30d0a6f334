// expect: ENCA3009|ENCA3003
// fix: withheld
// trap: The char array is as long as the bytes; UTF-8 fills less of it, so the text gains NULs and no longer ends as it did.
using System;
using System.Text;

public static class Subject
{
    public static string Reply(Func<byte[]> receive)
    {
        var bytes = receive();
        var chars = new char[bytes.Length];
        Encoding.ASCII.GetChars(bytes, 0, bytes.Length, chars, 0);
        return new string(chars);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Reply(() => U8("Zoë OK")).EndsWith(" OK", StringComparison.Ordinal);

    public static bool Holds() => Subject.Reply(() => U8("Zoë OK")) == "Zoë OK";

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
