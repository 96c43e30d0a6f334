using System.IO;
using System.Text;
using System.Xml;
using System.Xml.Serialization;

public static class Subject
{
    public static byte[] Serialized()
    {
        using (var text = new Utf8StringWriter(new StringBuilder()))
        {
            new XmlSerializer(typeof(string)).Serialize(text, "é");
            return Encoding.UTF8.GetBytes(text.ToString());
        }
    }

    public static byte[] Written() => Encoding.UTF8.GetBytes(Render());

    private static string Render()
    {
        var builder = new StringBuilder();
        using (var xml = XmlWriter.Create(new Utf8StringWriter(builder), new XmlWriterSettings { Indent = true })) xml.WriteElementString("a", "é");
        return builder.ToString();
    }

    public static byte[] Built()
    {
        var builder = new StringBuilder();
        using (var xml = XmlWriter.Create(new Utf8StringWriter(builder))) xml.WriteElementString("a", "é");
        return Encoding.UTF8.GetBytes(builder.ToString());
    }

    public static byte[] Typed(string value) => Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"utf-8\"?><a>" + value + "</a>");

    public static byte[] Page(string body) => Encoding.UTF8.GetBytes($"<meta charset=\"utf-8\">{body}");

    private sealed class Utf8StringWriter : StringWriter
    {
        public Utf8StringWriter(StringBuilder builder) : base(builder) { }

        public override Encoding Encoding => Encoding.UTF8;
    }
}
