// doubtful: 1
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Line(Stream peer)
    {
        var line = new StringBuilder();
        for (int next; (next = peer.ReadByte()) > '\n';) line.Append({|ENCA3005:(char)next|});
        return line.ToString();
    }

    public static string Percent(string text) => string.Concat(text.Select(c => $"%{{|ENCA3005:(byte)c|}:X2}"));
}
