using System;
using System.Security.Cryptography;
using System.Text;

public class Subject
{
    private readonly string stored;

    public Subject(Aes aes) => stored = Convert.ToBase64String(aes.IV);

    public byte[] Iv() => Convert.FromBase64String(stored);

    public static string Envelope(Aes aes, byte[] plain)
    {
        var cipher = aes.CreateEncryptor().TransformFinalBlock(plain, 0, plain.Length);
        var envelope = new byte[aes.IV.Length + cipher.Length];
        Buffer.BlockCopy(aes.IV, 0, envelope, 0, aes.IV.Length);
        cipher.CopyTo(envelope, aes.IV.Length);
        return Convert.ToBase64String(envelope);
    }
}
