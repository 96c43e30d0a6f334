// doubtful: 1
using System.IO;
using System.Text;

public static class Subject
{
    public static string Title(Stream file)
    {
        using (var reader = new BinaryReader(file, {|ENCA3002:Encoding.Default|}, true)) return reader.ReadString();
    }
}
