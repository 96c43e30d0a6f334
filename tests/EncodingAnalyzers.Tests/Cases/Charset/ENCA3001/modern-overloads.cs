// targets: net10.0
// kept: Saved(path => Subject.SaveAsync(path, default).Wait()) == "C3A9" && Sent(Subject.Send) == "C3A9C3A9" && Saved(Subject.Options) == "C3A9"
using System.IO;
using System.Threading;
using System.Threading.Tasks;

public static class Subject
{
    public static Task SaveAsync(string path, CancellationToken stop) => {|ENCA3001:File.WriteAllTextAsync(path, "é", stop)|};

    public static void Send(Stream stream)
    {
        using (StreamWriter first = {|ENCA3001:new(stream, leaveOpen: true)|}) first.Write("é");
        using (var second = {|ENCA3001:new StreamWriter(stream, null, 128, true)|}) second.Write("é");
    }

    public static void Options(string path)
    {
        using var writer = {|ENCA3001:new StreamWriter(path, new FileStreamOptions { Access = FileAccess.Write })|};
        writer.Write("é");
    }
}
