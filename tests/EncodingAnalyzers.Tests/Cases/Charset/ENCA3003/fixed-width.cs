// doubtful: 1
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static int Into(string text, byte[] record) => {|ENCA3003:Encoding.ASCII.GetBytes(text, 0, text.Length, record, 0)|};

    public static void Prefixed(Stream stream, string text)
    {
        stream.WriteByte((byte)text.Length);
        foreach (var unit in {|ENCA3003:Encoding.ASCII.GetBytes(text)|}) stream.WriteByte(unit);
    }

    public static void UseKey(Aes aes, string key) => aes.Key = {|ENCA3003:Encoding.ASCII.GetBytes(key)|};
}
