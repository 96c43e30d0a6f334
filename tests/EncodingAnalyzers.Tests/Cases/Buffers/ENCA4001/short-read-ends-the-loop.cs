// targets: net10.0
// repaired: Subject.ReadAll(new MemoryStream(Encoding.UTF8.GetBytes("abcé!"))) == "abcé!"
using System.IO;
using System.Text;

public static class Subject
{
    public static string ReadAll(Stream source)
    {
        var text = new StringBuilder();
        var buffer = new byte[4];
        while (true)
        {
            var count = source.Read(buffer, 0, buffer.Length);
            text.Append({|ENCA4001:Encoding.UTF8.GetString(buffer, 0, count)|});
            if (count < buffer.Length) return text.ToString();
        }
    }
}
