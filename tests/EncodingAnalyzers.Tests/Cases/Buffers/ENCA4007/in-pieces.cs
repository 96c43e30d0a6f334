using System.IO;
using System.Text;

public static class Subject
{
    public static void Append(Stream file, string line)
    {
        var bytes = {|ENCA4007:new UTF8Encoding(true).GetBytes(line)|};
        file.Write(bytes, 0, bytes.Length);
    }
}
