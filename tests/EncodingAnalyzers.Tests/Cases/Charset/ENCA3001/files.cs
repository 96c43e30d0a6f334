// kept: Saved(path => Subject.Save(path, "é")) == "C3A9C3A90A" && Throws<EncoderFallbackException>(() => Saved(path => Subject.Save(path, "\uD800")))
// kept: WithFile([0xFF, 0xFE, 0xE9, 0], Subject.Load) == "éééé"
// kept: Saved(Subject.Open) == "C3A9C3A9"
using System.IO;
using System.Linq;

public static class Subject
{
    public static void Save(string path, string text)
    {
        {|ENCA3001:File.WriteAllText(path, text /* as it is */)|};
        {|ENCA3001:File.AppendAllLines(contents: new[] { text }, path: path)|};
    }

    public static string Load(string path)
    {
        using (var reader = {|ENCA3001:File.OpenText(path)|})
        {
            return {|ENCA3001:File.ReadAllText(path)|} + {|ENCA3001:File.ReadLines(path)|}.First() + reader.ReadToEnd() + new[] { path }.Select({|ENCA3001:File.ReadAllText|}).First();
        }
    }

    public static void Open(string path)
    {
        var file = new FileInfo(path);
        using (var writer = {|ENCA3001:file.CreateText()|}) writer.Write("é");
        using (var reader = {|ENCA3001:file.OpenText()|}) path += reader.ReadToEnd().Substring(1);
        using (var writer = {|ENCA3001:File.AppendText(path)|}) writer.Write("é");
    }
}
