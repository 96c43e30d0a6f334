using System.IO;

public class Subject
{
    public string Tag { get; set; }

    public void WriteTo(Stream font)
    {
        foreach (var c in Tag) font.WriteByte((byte)c);
    }
}
