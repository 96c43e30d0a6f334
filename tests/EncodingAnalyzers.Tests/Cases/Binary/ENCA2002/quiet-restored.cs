using System;
using System.IO;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Unzip(byte[] packed)
    {
        var plain = new MemoryStream();
        using (var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress)) gzip.CopyTo(plain);
        return Encoding.UTF8.GetString(plain.ToArray());
    }

    public static string Open(Aes aes, byte[] cipher)
    {
        var plain = new MemoryStream();
        using (var crypto = new CryptoStream(plain, aes.CreateDecryptor(), CryptoStreamMode.Write)) crypto.Write(cipher, 0, cipher.Length);
        return Encoding.UTF8.GetString(plain.ToArray());
    }

    public static string Toggle(string stored, byte[] key)
    {
        var bytes = Convert.FromBase64String(stored);
        for (var i = 0; i < bytes.Length; i++) bytes[i] ^= key[i % key.Length];
        return Encoding.UTF8.GetString(bytes);
    }

    public static string FramePayload(byte[] payload, byte[] mask)
    {
        var plain = new byte[payload.Length];
        for (var i = 0; i < plain.Length; i++) plain[i] = (byte)(payload[i] ^ mask[i % 4]);
        return Encoding.UTF8.GetString(plain);
    }
}
