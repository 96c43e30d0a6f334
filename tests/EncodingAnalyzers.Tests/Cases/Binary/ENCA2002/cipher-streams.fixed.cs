using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Seal(Aes aes, string message)
    {
        using (var sealedBytes = new MemoryStream())
        {
            using (var crypto = new CryptoStream(sealedBytes, aes.CreateEncryptor(), CryptoStreamMode.Write))
            {
                var plain = Encoding.UTF8.GetBytes(message);
                crypto.Write(plain, 0, plain.Length);
            }

            return Convert.ToBase64String(sealedBytes.ToArray());
        }
    }

    public static string Open(Aes aes, string sealedText)
    {
        var input = new MemoryStream(Convert.FromBase64String(sealedText));
        var plain = new MemoryStream();
        new CryptoStream(input, aes.CreateDecryptor(), CryptoStreamMode.Read).CopyTo(plain);
        return Encoding.UTF8.GetString(plain.ToArray());
    }
}
