// repaired: Aes.Create() is var aes && Hex(new Subject(aes).Iv()) == Hex(aes.IV) && Convert.FromBase64String(Subject.Envelope(aes, [1])).Length == 32
using System;
using System.Security.Cryptography;
using System.Text;

public class Subject
{
    private readonly string stored;

    public Subject(Aes aes) => stored = {|ENCA2002:Encoding.UTF8.GetString(aes.IV)|};

    public byte[] Iv() => Encoding.UTF8.GetBytes(stored);

    public static string Envelope(Aes aes, byte[] plain)
    {
        var cipher = aes.CreateEncryptor().TransformFinalBlock(plain, 0, plain.Length);
        var envelope = new byte[aes.IV.Length + cipher.Length];
        Buffer.BlockCopy(aes.IV, 0, envelope, 0, aes.IV.Length);
        cipher.CopyTo(envelope, aes.IV.Length);
        return {|ENCA2002:Encoding.UTF8.GetString(envelope)|};
    }
}
