// repaired: Subject.Selected([0xC5, 0x81]) == "Ł" && Subject.Appended([0xC5, 0x81]) == "Ł" && Subject.Indexed([0xC5, 0x81]) == "Ł"
using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Selected(byte[] data) => new string(data.Select(b => {|ENCA3005:(char)b|}).ToArray());

    public static string Appended(byte[] data)
    {
        var text = new StringBuilder();
        foreach (var b in data)
        {
            text.Append({|ENCA3005:(char)b|});
        }

        return text.ToString();
    }

    public static string Indexed(byte[] data)
    {
        var text = "";
        for (var i = 0; i < data.Length; i++) text += {|ENCA3005:Convert.ToChar(data[i])|};
        return text;
    }
}
