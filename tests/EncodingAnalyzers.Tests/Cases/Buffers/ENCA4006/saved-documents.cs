using System.IO;
using System.Net.Sockets;
using System.Text;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    public static void Any(XDocument document, NetworkStream peer) => {|ENCA4006:document.Save(peer)|};

    public static void Utf8(NetworkStream peer) => {|ENCA4006:new XDocument(new XDeclaration("1.0", "UTF-8", null), new XElement("a")).Save(peer)|};

    public static void Unnamed(NetworkStream peer) => {|ENCA4006:new XDocument(new XDeclaration("1.0", null, null), new XElement("a")).Save(peer)|};

    public static void Root(NetworkStream peer) => {|ENCA4006:XDocument.Parse("<?xml version='1.0' encoding='iso-8859-1'?><a/>").Root.Save(peer)|};

    public static void Latin1(NetworkStream peer) => new XDocument(new XDeclaration("1.0", "iso-8859-1", null), new XElement("a")).Save(peer);

    public static void Parsed(NetworkStream peer) => XDocument.Parse("<?xml version='1.0' encoding='utf-16'?><a/>").Save(peer);

    public static void Assigned(NetworkStream peer)
    {
        var document = new XDocument(new XElement("a"));
        document.Declaration = new XDeclaration("1.0", "us-ascii", null);
        document.Save(peer);
    }

    public static void Initialized(NetworkStream peer)
    {
        var document = new XDocument(new XElement("a")) { Declaration = new XDeclaration("1.0", "us-ascii", null) };
        document.Save(peer);
    }

    public static string ReadAsDeclared()
    {
        var stream = new MemoryStream();
        new XDocument(new XDeclaration("1.0", "iso-8859-1", null), new XElement("a")).Save(stream);
        return Encoding.GetEncoding("iso-8859-1").GetString(stream.ToArray());
    }

    public static void DomAny(XmlDocument document, NetworkStream peer) => document.Save(peer);

    public static void DomDeclared(NetworkStream peer)
    {
        var document = new XmlDocument();
        document.AppendChild(document.CreateXmlDeclaration("1.0", "utf-8", null));
        document.AppendChild(document.CreateElement("a"));
        {|ENCA4006:document.Save(peer)|};
    }

    public static void DomLoaded(NetworkStream peer)
    {
        var document = new XmlDocument();
        document.LoadXml("<?xml version='1.0' encoding='utf-8'?><a/>");
        {|ENCA4006:document.Save(peer)|};
    }

    public static void DomUndeclared(NetworkStream peer)
    {
        var document = new XmlDocument();
        document.LoadXml("<?xml version='1.0'?><a/>");
        document.Save(peer);
    }
}
