// legacy: differs
// repaired: Subject.Joined([1]) == "id=01" && Subject.Composite([1]) == "<AQ==>" && Subject.Appended([1]) == "AQ==" && Subject.Written([1]) == "AQ==" && Subject.Text("é") == "said é"
// kept: Subject.Joined(null) == "id="
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Joined(byte[] id) => "id=" + {|ENCA2004:id|};

    public static string Composite(byte[] data) => string.Format("<{0}>", {|ENCA2004:data.ToArray()|});

    public static string Appended(byte[] data) => new StringBuilder().Append({|ENCA2004:data.Take(1).ToArray()|}).ToString();

    public static string Written(byte[] data)
    {
        var writer = new StringWriter();
        writer.Write({|ENCA2004:data|});
        return writer.ToString();
    }

    public static string Text(string line)
    {
        var bytes = Encoding.UTF8.GetBytes(line);
        return $"said {{|ENCA2004:bytes|}}";
    }
}
