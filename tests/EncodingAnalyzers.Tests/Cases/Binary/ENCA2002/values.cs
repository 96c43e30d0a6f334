// doubtful: 1
// targets: net10.0
// repaired: Subject.Id(Subject.Key(Guid.AllBitsSet)) == Guid.AllBitsSet
// repaired: Subject.Count(Subject.Counter(-2)) == -2
// repaired: Convert.FromBase64String(Subject.Token()).Length == 24
// repaired: Subject.Unmask(Subject.Mask("abc", [0x99]), [0x99]) == "abc"
// repaired: Convert.FromBase64String(Subject.Record(-1)).Length == 4
// choice: Hex Subject.Key(Guid.Empty) == new string('0', 32) && Subject.Id(Subject.Key(Guid.AllBitsSet)) == Guid.AllBitsSet
using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Key(Guid id) => {|ENCA2002:Encoding.ASCII.GetString(id.ToByteArray())|};

    public static Guid Id(string key) => new(Encoding.ASCII.GetBytes(key));

    public static string Counter(int count) => {|ENCA2002:Encoding.UTF8.GetString(BitConverter.GetBytes(count))|};

    public static int Count(string counter) => BitConverter.ToInt32(Encoding.UTF8.GetBytes(counter));

    public static string Token()
    {
        var token = new byte[24];
        RandomNumberGenerator.Fill(token.AsSpan());
        return {|ENCA2002:Encoding.UTF8.GetString(token)|};
    }

    public static string Mask(string text, byte[] key)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return {|ENCA2002:Encoding.UTF8.GetString(bytes)|};
    }

    public static string Unmask(string text, byte[] key)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Record(int number)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(number);
        return {|ENCA2002:Encoding.UTF8.GetString(stream.ToArray())|};
    }
}
