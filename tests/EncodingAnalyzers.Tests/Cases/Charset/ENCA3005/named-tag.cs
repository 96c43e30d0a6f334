// kept: Subject.Size("glyf") == 4
// doubtful: 1
using System.IO;

public class Subject
{
    public string Tag { get; set; }

    public void WriteTo(Stream font)
    {
        foreach (var c in Tag) font.WriteByte({|ENCA3005:(byte)c|});
    }

    public static long Size(string tag)
    {
        var font = new MemoryStream();
        new Subject { Tag = tag }.WriteTo(font);
        return font.Length;
    }
}
