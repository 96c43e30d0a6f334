// targets: net10.0
// repaired: new[] { Subject.Clamped("aé", 2), Subject.Ranged("aé", 2), Subject.Taken("aé", 2), Subject.Resized("aé", 2), Subject.Fixed("abcé").Substring(2) }.All(text => text is "a" or "c")
// kept: Subject.Clamped("aé", 9) == "aé" && Subject.Taken("é", 0) == ""
using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Clamped(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return {|ENCA4003:Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, max))|};
    }

    public static string Ranged(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length <= max) return text;
        return {|ENCA4003:Encoding.UTF8.GetString(bytes.AsSpan()[..max])|};
    }

    public static string Taken(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var head = bytes.Take(max).ToArray();
        return {|ENCA4003:Encoding.UTF8.GetString(head)|};
    }

    public static string Resized(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > max) Array.Resize(ref bytes, max);
        return {|ENCA4003:Encoding.UTF8.GetString(bytes)|};
    }

    public static string Fixed(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > 4) text = {|ENCA4003:Encoding.UTF8.GetString(bytes, 0, 4)|};
        return text;
    }
}
