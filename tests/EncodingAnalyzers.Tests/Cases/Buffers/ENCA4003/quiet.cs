using System;
using System.Globalization;
using System.Text;

public static class Subject
{
    public static string Trimmed(string text, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(bytes, 0, Math.Min(max, bytes.Length)).TrimEnd('\uFFFD');
    }

    public static string Line(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text + "\n");
        return Encoding.UTF8.GetString(bytes, 0, Array.IndexOf(bytes, (byte)'\n'));
    }

    public static string Number(long number, int max)
    {
        var bytes = Encoding.UTF8.GetBytes(number.ToString(CultureInfo.InvariantCulture));
        return Encoding.UTF8.GetString(bytes, 0, Math.Min(max, bytes.Length));
    }
}
