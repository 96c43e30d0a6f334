// repaired: Aes.Create() is var aes && Subject.Open(aes, Subject.Seal(aes, "é")) == "é"
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Seal(Aes aes, string message) => {|ENCA2002:Text(Run(aes.CreateEncryptor(), Bytes(message)))|};

    public static string Open(Aes aes, string sealedText) => Text(Run(aes.CreateDecryptor(), Bytes(sealedText)));

    private static byte[] Run(ICryptoTransform transform, byte[] input) => transform.TransformFinalBlock(input, 0, input.Length);

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
