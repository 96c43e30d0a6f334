// doubtful: 3
// kept: Saved(path => Subject.Save(path, "é")) == "C3A9" && Hex(Subject.Bytes("é")) == "C3A9" && Sent(Subject.Send) == "C3A9"
using System.IO;
using System.Text;

public static class Subject
{
    private static readonly Encoding Shared = {|ENCA3002:Encoding.GetEncoding(0)|};

    public static void Save(string path, string text) => File.WriteAllText(path, text, Shared);

    public static byte[] Bytes(string text) => {|ENCA3002:ASCIIEncoding.Default|}.GetBytes(text);

    public static void Send(Stream stream)
    {
        using (var writer = new StreamWriter(stream, {|ENCA3002:Encoding.Default|})) writer.Write("é");
    }
}
