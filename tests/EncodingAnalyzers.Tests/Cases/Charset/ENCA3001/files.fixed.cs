using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static void Save(string path, string text)
    {
        File.WriteAllText(path, text, new UTF8Encoding(false, true) /* as it is */);
        File.AppendAllLines(contents: new[] { text }, path: path, encoding: new UTF8Encoding(false, true));
    }

    public static string Load(string path)
    {
        using (var reader = new StreamReader(path, Encoding.UTF8))
        {
            return File.ReadAllText(path, Encoding.UTF8) + File.ReadLines(path, Encoding.UTF8).First() + reader.ReadToEnd() + new[] { path }.Select(path2 => File.ReadAllText(path2, Encoding.UTF8)).First();
        }
    }

    public static void Open(string path)
    {
        var file = new FileInfo(path);
        using (var writer = new StreamWriter(file.Open(FileMode.Create, FileAccess.Write, FileShare.Read), new UTF8Encoding(false, true))) writer.Write("é");
        using (var reader = new StreamReader(file.OpenRead(), Encoding.UTF8)) path += reader.ReadToEnd().Substring(1);
        using (var writer = new StreamWriter(path, append: true, new UTF8Encoding(false, true))) writer.Write("é");
    }
}
