using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Key(Guid id) => Convert.ToHexString(id.ToByteArray());

    public static Guid Id(string key) => new(Convert.FromHexString(key));

    public static string Counter(int count) => Convert.ToHexString(BitConverter.GetBytes(count));

    public static int Count(string counter) => BitConverter.ToInt32(Convert.FromHexString(counter));

    public static string Token()
    {
        var token = new byte[24];
        RandomNumberGenerator.Fill(token.AsSpan());
        return Convert.ToHexString(token);
    }

    public static string Mask(string text, byte[] key)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Convert.ToHexString(bytes);
    }

    public static string Unmask(string text, byte[] key)
    {
        var bytes = Convert.FromHexString(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Record(int number)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(number);
        return Convert.ToHexString(stream.ToArray());
    }
}
