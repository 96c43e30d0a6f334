using System.IO;
using System.Text;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    public static string Stays(XDocument document)
    {
        var text = new StringWriter();
        document.Save(text);
        return text.ToString();
    }

    public static byte[] Wide(XDocument document)
    {
        var text = new StringWriter();
        document.Save(text);
        return Encoding.Unicode.GetBytes(text.ToString());
    }

    public static byte[] Omitted(XDocument document)
    {
        var text = new StringWriter();
        using (var xml = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true })) document.WriteTo(xml);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static byte[] Agreed(string value) => Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?><a>" + value + "</a>");
}
