using System.IO;
using System.Text;

public class Subject
{
    public string Tag { get; set; }

    public void WriteTo(Stream font)
    {
        foreach (var c in Encoding.UTF8.GetBytes(Tag)) font.WriteByte(c);
    }

    public static long Size(string tag)
    {
        var font = new MemoryStream();
        new Subject { Tag = tag }.WriteTo(font);
        return font.Length;
    }
}
