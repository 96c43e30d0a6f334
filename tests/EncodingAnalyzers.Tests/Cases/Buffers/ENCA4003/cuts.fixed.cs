using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Clamped(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var end = Math.Min(bytes.Length, max);
        while (end > 0 && end < bytes.Length && (bytes[end] & 0xC0) == 0x80) end--;
        return Encoding.UTF8.GetString(bytes, 0, end);
    }

    public static string Ranged(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length <= max) return text;
        var end = max;
        while (end > 0 && end < bytes.Length && (bytes[end] & 0xC0) == 0x80) end--;
        return Encoding.UTF8.GetString(bytes.AsSpan()[..end]);
    }

    public static string Taken(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var end = max;
        while (end > 0 && end < bytes.Length && (bytes[end] & 0xC0) == 0x80) end--;
        var head = bytes.Take(end).ToArray();
        return Encoding.UTF8.GetString(head);
    }

    public static string Resized(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var end = max;
        while (end > 0 && end < bytes.Length && (bytes[end] & 0xC0) == 0x80) end--;
        if (bytes.Length > max) Array.Resize(ref bytes, end);
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Fixed(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var end = 4;
        while (end > 0 && end < bytes.Length && (bytes[end] & 0xC0) == 0x80) end--;
        if (bytes.Length > 4) text = Encoding.UTF8.GetString(bytes, 0, end);
        return text;
    }
}
