using System.IO;
using System.Text;

public static class Subject
{
    public static string Title(Stream file)
    {
        using (var reader = new BinaryReader(file, new UTF8Encoding(false), true)) return reader.ReadString();
    }
}
