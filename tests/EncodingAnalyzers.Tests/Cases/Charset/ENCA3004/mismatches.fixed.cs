using System.IO;
using System.Text;

public class Subject
{
    private readonly byte[] stored;

    public Subject(string text) => stored = Encoding.UTF32.GetBytes(text);

    public string Read() => Encoding.UTF32.GetString(stored);

    public static string Through(string text)
    {
        var stream = new MemoryStream();
        using (var writer = new StreamWriter(stream, new UTF8Encoding(false))) writer.Write(text);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static string Swapped(string text) => new StreamReader(new MemoryStream(Encoding.BigEndianUnicode.GetBytes(text)), Encoding.BigEndianUnicode).ReadToEnd();

    public static string Western(string text)
    {
        var wire = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(wire);
    }

    public static string ViaFile(string text)
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, text, new UTF8Encoding(false));
        var again = File.ReadAllText(path, Encoding.UTF8);
        File.Delete(path);
        return again;
    }
}
