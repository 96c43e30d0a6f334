using System;
using System.Text;

public static class Subject
{
    public static string Token(byte[] line, int start, int end) => Encoding.UTF8.GetString(line, start, end - start);

    public static byte[] Armour(string key) => Encoding.ASCII.GetBytes("-----BEGIN CERTIFICATE-----\n" + key + "\n-----END CERTIFICATE-----");

    public static byte[] Link(string page) => Encoding.ASCII.GetBytes(Escape(page));

    private static string Escape(string text, bool isReadable = false)
    {
        if (isReadable) return text;
        return Uri.EscapeDataString(text);
    }
}
