using System.IO;
using System.Text;

public static class Subject
{
    public static string Link(string path)
    {
        var content = File.ReadAllBytes(path);
        return content[0] == 'm' ? Encoding.UTF8.GetString(content) : null;
    }
}
