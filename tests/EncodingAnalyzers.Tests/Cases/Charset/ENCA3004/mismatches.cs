// repaired: new Subject("é").Read() == "é" && Subject.Through("é") == "é" && Subject.Swapped("é") == "é" && Subject.Western("é") == "é" && Subject.ViaFile("é") == "é"
using System.IO;
using System.Text;

public class Subject
{
    private readonly byte[] stored;

    public Subject(string text) => stored = Encoding.UTF32.GetBytes(text);

    public string Read() => {|ENCA3004:Encoding.Unicode.GetString(stored)|};

    public static string Through(string text)
    {
        var stream = new MemoryStream();
        using (var writer = new StreamWriter(stream, new UTF8Encoding(false))) writer.Write(text);
        return {|ENCA3004:Encoding.ASCII.GetString(stream.ToArray())|};
    }

    public static string Swapped(string text) => {|ENCA3004:new StreamReader(new MemoryStream(Encoding.BigEndianUnicode.GetBytes(text)), Encoding.Unicode)|}.ReadToEnd();

    public static string Western(string text)
    {
        var wire = Encoding.GetEncoding("iso-8859-1").GetBytes(text);
        return {|ENCA3004:Encoding.UTF8.GetString(wire)|};
    }

    public static string ViaFile(string text)
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, text, new UTF8Encoding(false));
        var again = {|ENCA3004:File.ReadAllText(path, Encoding.Unicode)|};
        File.Delete(path);
        return again;
    }
}
