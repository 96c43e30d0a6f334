// targets: net10.0
using System.IO;
using System.Text;

public static class Subject
{
    public static string Load(string path) => File.ReadAllText(path, {|ENCA3002:Encoding.Default|});

    public static string Echo(string text)
    {
        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, Encoding.UTF8.GetBytes(text));
        var read = Load(path);
        File.Delete(path);
        return read;
    }
}
