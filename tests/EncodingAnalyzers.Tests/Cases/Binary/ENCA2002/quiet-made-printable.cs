using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Password()
    {
        const string alphabet = "abcdefghjkmnpqrs";
        var bytes = new byte[12];
        new Random().NextBytes(bytes);
        for (var i = 0; i < bytes.Length; i++) bytes[i] = (byte)alphabet[bytes[i] % alphabet.Length];
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Codec(uint fourCC) => Encoding.UTF8.GetString(BitConverter.GetBytes(fourCC));

    public static string Unit(char unit) => Encoding.Unicode.GetString(BitConverter.GetBytes(unit));

    public static string Plain(Aes aes, byte[] plain)
    {
        var cipher = aes.CreateEncryptor().TransformFinalBlock(plain, 0, plain.Length);
        return Encoding.UTF8.GetString(plain) + Convert.ToBase64String(cipher);
    }
}
