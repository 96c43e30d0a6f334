using System.IO;
using System.IO.Compression;
using System.Text;

public static class Subject
{
    public static void Unpack(Stream into)
    {
        using (var reader = new StreamReader("schema.xsd.gz", Encoding.UTF8))
        {
            new GZipStream(reader.BaseStream, CompressionMode.Decompress).CopyTo(into);
        }
    }
}
