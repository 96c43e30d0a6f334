using System;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string JavaScript(string text) => string.Concat(text.Select(c => c < 128 ? c.ToString() : $"\\u{(int)c:x4}"));

    public static string Reserved(string text) => string.Concat(text.Select(c => "&=?".IndexOf(c) >= 0 ? Uri.EscapeDataString(c.ToString()) : c.ToString()));

    public static string Controls(string text) => string.Concat(text.Select(c => c < 32 ? "&#" + (int)c + ";" : c.ToString()));

    public static string Runs(string text) => Regex.Replace(text, @"[^a-z]+", match => Uri.EscapeDataString(match.Value));

    public static int Stateful(string text, byte[] bytes)
    {
        var (encoder, used) = (Encoding.UTF8.GetEncoder(), 0);
        foreach (var c in text) used += encoder.GetBytes(new[] { c }, 0, 1, bytes, used, false);
        return used;
    }

    public static byte[] Separator(char separator) => Encoding.UTF8.GetBytes(separator.ToString());
}
