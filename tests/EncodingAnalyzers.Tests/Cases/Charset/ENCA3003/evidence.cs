// repaired: Subject.Digest(() => "é") != Subject.Digest(() => "è")
// repaired: Subject.Header(() => "é") == "Basic " + Convert.ToBase64String(Utf8("me:é"))
// repaired: Hex(Subject.Price(1)) == Hex(Utf8("1 €"))
// repaired: Sent(stream => Subject.Send(stream, "é")) == "C3A9"
// repaired: Hex(Subject.Greeting()) == Hex(Utf8("Grüße"))
// kept: Hex(Subject.Plain()) == "6869"
using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Digest(Func<string> ask) => Convert.ToBase64String(SHA1.Create().ComputeHash({|ENCA3003:Encoding.ASCII.GetBytes(ask())|}));

    public static string Header(Func<string> ask) => "Basic " + Convert.ToBase64String({|ENCA3003:Encoding.ASCII.GetBytes("me:" + ask())|});

    public static byte[] Price(int amount)
    {
        var text = new StringBuilder();
        text.Append(amount).Append(" €");
        return {|ENCA3003:Encoding.GetEncoding(28591).GetBytes(text.ToString())|};
    }

    public static void Send(Stream stream, string line)
    {
        var bytes = {|ENCA3003:Encoding.ASCII.GetBytes(line)|};
        stream.Write(bytes, 0, line.Length);
    }

    public static byte[] Greeting() => Encode("Grüße", {|ENCA3003:Encoding.ASCII|});

    public static byte[] Plain() => Encode("hi", Encoding.ASCII).Concat(Encode("", Encoding.Unicode)).ToArray();

    private static byte[] Encode(string text, Encoding encoding) => encoding.GetBytes(text);
}
