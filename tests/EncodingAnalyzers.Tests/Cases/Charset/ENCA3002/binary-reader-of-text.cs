// doubtful: 1
// kept: Subject.Title(new System.IO.MemoryStream(new byte[] { 2, 0xC3, 0xA9 })) == "\u00E9"
using System.IO;
using System.Text;

public static class Subject
{
    public static string Title(Stream file)
    {
        using (var reader = new BinaryReader(file, {|ENCA3002:Encoding.Default|}, true)) return reader.ReadString();
    }
}
