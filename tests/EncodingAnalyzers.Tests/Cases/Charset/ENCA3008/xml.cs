// repaired: new[] { Subject.Serialized(), Subject.Written(), Subject.Built(), Subject.Typed("é") }.All(bytes => System.Xml.Linq.XDocument.Load(new MemoryStream(bytes)).Root.Value == "é")
// repaired: Encoding.UTF8.GetString(Subject.Page("é")) == "<meta charset=\"utf-8\">é"
using System.IO;
using System.Text;
using System.Xml;
using System.Xml.Serialization;

public static class Subject
{
    public static byte[] Serialized()
    {
        using (var text = {|ENCA3008:new StringWriter()|})
        {
            new XmlSerializer(typeof(string)).Serialize(text, "é");
            return Encoding.UTF8.GetBytes(text.ToString());
        }
    }

    public static byte[] Written() => Encoding.UTF8.GetBytes(Render());

    private static string Render()
    {
        var builder = new StringBuilder();
        using (var xml = XmlWriter.Create({|ENCA3008:new StringWriter(builder)|}, new XmlWriterSettings { Indent = true })) xml.WriteElementString("a", "é");
        return builder.ToString();
    }

    public static byte[] Built()
    {
        var builder = new StringBuilder();
        using (var xml = {|ENCA3008:XmlWriter.Create(builder)|}) xml.WriteElementString("a", "é");
        return Encoding.UTF8.GetBytes(builder.ToString());
    }

    public static byte[] Typed(string value) => Encoding.UTF8.GetBytes({|ENCA3008:"<?xml version=\"1.0\" encoding=\"iso-8859-1\"?><a>"|} + value + "</a>");

    public static byte[] Page(string body) => Encoding.UTF8.GetBytes($"{|ENCA3008:<meta charset=\"windows-1252\">|}{body}");
}
