using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static string Checked(Stream peer)
    {
        var field = new byte[8];
        if (peer.Read(field, 0, 8) != 8) throw new EndOfStreamException();
        return Encoding.UTF8.GetString(field);
    }

    public static string Trimmed(Stream peer)
    {
        var buffer = new byte[256];
        peer.Read(buffer, 0, buffer.Length);
        return Encoding.UTF8.GetString(buffer).TrimEnd('\0');
    }

    public static string Sized(MemoryStream stream) => Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);

    public static string Counted(Decoder decoder, byte[] bytes)
    {
        var chars = new char[decoder.GetCharCount(bytes, 0, bytes.Length)];
        decoder.GetChars(bytes, 0, bytes.Length, chars, 0);
        return new string(chars);
    }
}
