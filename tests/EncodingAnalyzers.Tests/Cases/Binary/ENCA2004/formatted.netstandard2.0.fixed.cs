using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Joined(byte[] id) => "id=" + BitConverter.ToString(id ?? Array.Empty<byte>()).Replace("-", "");

    public static string Composite(byte[] data) => string.Format("<{0}>", Convert.ToBase64String(data.ToArray()));

    public static string Appended(byte[] data) => new StringBuilder().Append(Convert.ToBase64String(data.Take(1).ToArray())).ToString();

    public static string Written(byte[] data)
    {
        var writer = new StringWriter();
        writer.Write(Convert.ToBase64String(data ?? Array.Empty<byte>()));
        return writer.ToString();
    }

    public static string Text(string line)
    {
        var bytes = Encoding.UTF8.GetBytes(line);
        return $"said {Encoding.UTF8.GetString(bytes)}";
    }
}
