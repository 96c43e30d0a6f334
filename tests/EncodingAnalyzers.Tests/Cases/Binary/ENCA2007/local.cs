// doubtful: 1
// repaired: Hex(Subject.Logo()) == "89" && Subject.Copy() == 1 && Subject.Sum(new MemoryStream([0xF0, 0x9F, 0x98, 0x80])) != 0 && Subject.Skip(new MemoryStream([0xC3, 0xA9, 7, 8])) == 7
using System;
using System.IO;
using System.Text;

public static class Subject
{
    public static byte[] Logo()
    {
        var path = Path.Combine(Path.GetTempPath(), Guid.NewGuid() + ".png");
        File.WriteAllBytes(path, new byte[] { 0x89 });
        var bytes = Encoding.UTF8.GetBytes({|ENCA2007:File.ReadAllText(path)|});
        File.Delete(path);
        return bytes;
    }

    public static long Copy()
    {
        var path = $"{Path.GetTempPath()}{Guid.NewGuid()}.zip";
        File.WriteAllBytes(path, new byte[] { 0x89 });
        string content = {|ENCA2007:File.ReadAllText(path, Encoding.UTF8)|};
        File.WriteAllText(path, content, Encoding.UTF8);
        var length = new FileInfo(path).Length;
        File.Delete(path);
        return length;
    }

    public static int Sum(Stream data)
    {
        var reader = new BinaryReader(data);
        var sum = 0;
        while ({|ENCA2007:reader.PeekChar()|} > -1) sum += reader.ReadInt32();
        return sum;
    }

    public static int Skip(Stream data)
    {
        var reader = new BinaryReader(data, Encoding.UTF8);
        {|ENCA2007:reader.ReadChars(2)|};
        return reader.ReadByte();
    }
}
