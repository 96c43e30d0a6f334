// kept: Subject.Token(new byte[] { 65, 66 }, 1, 2) == "B"
using System;
using System.Text;

public static class Subject
{
    public static string Token(byte[] line, int start, int end) => {|ENCA3009:Encoding.ASCII.GetString(line, start, end - start)|};

    public static byte[] Armour(string key) => Encoding.ASCII.GetBytes("-----BEGIN CERTIFICATE-----\n" + key + "\n-----END CERTIFICATE-----");

    public static byte[] Link(string page) => Encoding.ASCII.GetBytes(Escape(page));

    private static string Escape(string text, bool isReadable = false)
    {
        if (isReadable) return text;
        return Uri.EscapeDataString(text);
    }
}
