using System.IO;
using System.Text;

public static class Subject
{
    public static string Drain(MemoryStream gathered)
    {
        var all = new byte[gathered.Position];
        gathered.Seek(0, SeekOrigin.Begin);
        gathered.Read(all, 0, all.Length);
        return Encoding.UTF8.GetString(all);
    }
}
