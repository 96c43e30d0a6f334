using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Clamped(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(bytes, 0, Utf8BoundaryBefore(bytes, Math.Min(bytes.Length, max)));
    }

    public static string Ranged(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length <= max) return text;
        return Encoding.UTF8.GetString(bytes.AsSpan()[..Utf8BoundaryBefore(bytes, max)]);
    }

    public static string Taken(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var head = bytes.Take(Utf8BoundaryBefore(bytes, max)).ToArray();
        return Encoding.UTF8.GetString(head);
    }

    public static string Resized(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > max) Array.Resize(ref bytes, Utf8BoundaryBefore(bytes, max));
        return Encoding.UTF8.GetString(bytes);
    }

    public static string Fixed(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > 4) text = Encoding.UTF8.GetString(bytes, 0, Utf8BoundaryBefore(bytes, 4));
        return text;
    }

    private static int Utf8BoundaryBefore(byte[] bytes, int index)
    {
        while (index > 0 && index < bytes.Length && (bytes[index] & 0xC0) == 0x80)
        {
            index--;
        }

        return index;
    }
}
