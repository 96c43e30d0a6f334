// targets: net10.0
using System;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

public static class Subject
{
    private static readonly string[] Verbs = ["GET", "PUT"];

    public static byte[] Request(int verb, Guid id, string query) => Encoding.ASCII.GetBytes($"{Verbs[verb]} /{id}?{Uri.EscapeDataString(query)} {DateTime.UtcNow:r}\r\n");

    public static byte[] Json(object value) => Encoding.ASCII.GetBytes(JsonSerializer.Serialize(value));

    public static byte[] Built(byte[] data)
    {
        var text = new StringBuilder("0x");
        foreach (var unit in data) text.AppendFormat("{0:x2}", unit);
        return Encoding.ASCII.GetBytes(text.ToString());
    }

    public static byte[] Stripped(string text) => Encoding.ASCII.GetBytes(Regex.Replace(text, @"[^\u0000-\u007F]", "_"));

    public static byte[] Western() => Encoding.Latin1.GetBytes("Grüße");
}
