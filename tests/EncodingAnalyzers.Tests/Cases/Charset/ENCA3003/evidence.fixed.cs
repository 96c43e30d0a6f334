using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Digest(Func<string> ask) => Convert.ToBase64String(SHA1.Create().ComputeHash(Encoding.UTF8.GetBytes(ask())));

    public static string Header(Func<string> ask) => "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes("me:" + ask()));

    public static byte[] Price(int amount)
    {
        var text = new StringBuilder();
        text.Append(amount).Append(" €");
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static void Send(Stream stream, string line)
    {
        var bytes = Encoding.UTF8.GetBytes(line);
        stream.Write(bytes, 0, bytes.Length);
    }

    public static byte[] Greeting() => Encode("Grüße", Encoding.UTF8);

    public static byte[] Plain() => Encode("hi", Encoding.ASCII).Concat(Encode("", Encoding.Unicode)).ToArray();

    private static byte[] Encode(string text, Encoding encoding) => encoding.GetBytes(text);
}
