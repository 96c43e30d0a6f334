using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Selected(byte[] data) => Encoding.UTF8.GetString(data);

    public static string Appended(byte[] data)
    {
        var text = new StringBuilder();
        text.Append(Encoding.UTF8.GetString(data));

        return text.ToString();
    }

    public static string Indexed(byte[] data)
    {
        var text = "";
        text += Encoding.UTF8.GetString(data);
        return text;
    }
}
