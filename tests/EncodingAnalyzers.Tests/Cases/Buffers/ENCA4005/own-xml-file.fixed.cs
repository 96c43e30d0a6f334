using System.IO;
using System.Text;
using System.Xml.Linq;

public static class Subject
{
    public static void Store(string path, XDocument document)
    {
        var stream = new MemoryStream();
        document.Save(stream);
        File.WriteAllBytes(path, stream.ToArray());
    }

    public static string Copy(string path)
    {
        Store(path, new XDocument(new XElement("a")));
        var text = Load(path);
        File.Delete(path);
        return text;
    }

    public static string Load(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(path)).TrimStart('\uFEFF');
}
