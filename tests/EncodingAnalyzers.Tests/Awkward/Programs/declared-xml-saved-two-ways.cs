// expect: ENCA3008
// fix: withheld
// trap: One XML text is saved as UTF-16 or as UTF-8; declaring utf-8 for both makes the first, which was right, wrong.
using System;
using System.IO;
using System.Text;
using System.Xml.Linq;
using System.Xml.Serialization;

public static class Subject
{
    public static void Save(string path, string value, bool forLegacyTool)
    {
        var xml = new StringWriter();
        new XmlSerializer(typeof(string)).Serialize(xml, value);
        if (forLegacyTool) File.WriteAllText(path, xml.ToString(), Encoding.Unicode);
        else File.WriteAllText(path, xml.ToString(), new UTF8Encoding(false));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => InTemp(p => { Subject.Save(p, "é", true); return XDocument.Load(p).Root.Value == "é" && !File.ReadAllText(p).Contains("utf-8"); });

    public static bool Holds() => InTemp(p => { Subject.Save(p, "é", false); try { return XDocument.Load(p).Root.Value == "é"; } catch (System.Xml.XmlException) { return false; } });

    static bool InTemp(Func<string, bool> test) { var dir = Directory.CreateTempSubdirectory().FullName; try { return test(Path.Combine(dir, "data")); } finally { Directory.Delete(dir, true); } }
}
