using System.IO;
using System.Text;
using System.Threading;
using System.Threading.Tasks;

public static class Subject
{
    public static Task SaveAsync(string path, CancellationToken stop) => File.WriteAllTextAsync(path, "é", new UTF8Encoding(false, true), stop);

    public static void Send(Stream stream)
    {
        using (StreamWriter first = new(stream, new UTF8Encoding(false, true), leaveOpen: true)) first.Write("é");
        using (var second = new StreamWriter(stream, new UTF8Encoding(false, true), 128, true)) second.Write("é");
    }

    public static void Options(string path)
    {
        using var writer = new StreamWriter(path, new UTF8Encoding(false, true), new FileStreamOptions { Access = FileAccess.Write });
        writer.Write("é");
    }
}
