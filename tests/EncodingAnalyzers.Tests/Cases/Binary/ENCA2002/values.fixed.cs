using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Key(Guid id) => Convert.ToBase64String(id.ToByteArray());

    public static Guid Id(string key) => new(Convert.FromBase64String(key));

    public static string Counter(int count) => Convert.ToBase64String(BitConverter.GetBytes(count));

    public static int Count(string counter) => BitConverter.ToInt32(Convert.FromBase64String(counter));

    public static string Token()
    {
        var token = new byte[24];
        RandomNumberGenerator.Fill(token.AsSpan());
        return Convert.ToBase64String(token);
    }

    public static string Mask(string text, byte[] key)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Convert.ToBase64String(bytes);
    }

    public static string Unmask(string text, byte[] key)
    {
        var bytes = Convert.FromBase64String(text);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Record(int number)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(number);
        return Convert.ToBase64String(stream.ToArray());
    }
}
