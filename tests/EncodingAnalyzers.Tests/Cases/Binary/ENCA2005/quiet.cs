using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Alone(byte value, uint address) => "0x" + value.ToString("X") + " at " + address.ToString("x");

    public static string Separated(byte[] data) => string.Join(":", data.Select(b => b.ToString("x")));

    public static string Spaced(byte[] data)
    {
        var text = new StringBuilder();
        foreach (var b in data)
        {
            text.Append(b.ToString("x"));
            text.Append(' ');
        }

        return text.ToString();
    }

    public static string Nibbles(byte[] data) => string.Concat(data.Select(b => (b >> 4).ToString("x") + (b & 15).ToString("x")));

    public static void Lines(byte[] data)
    {
        foreach (var b in data) Console.WriteLine("{0:x}", b);
    }
}
