// repaired: Aes.Create() is var aes && Subject.Open(aes, Subject.Seal(aes, "é" + Emoji)) == "é" + Emoji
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

            return {|ENCA2002:Encoding.ASCII.GetString(sealedBytes.ToArray())|};
        }
    }

    public static string Open(Aes aes, string sealedText)
    {
        var input = new MemoryStream(Encoding.ASCII.GetBytes(sealedText));
        var plain = new MemoryStream();
        new CryptoStream(input, aes.CreateDecryptor(), CryptoStreamMode.Read).CopyTo(plain);
        return Encoding.UTF8.GetString(plain.ToArray());
    }
}
