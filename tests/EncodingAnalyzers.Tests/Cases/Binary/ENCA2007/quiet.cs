using System;
using System.IO;
using System.IO.Compression;
using System.Text;

public static class Subject
{
    public static string Notes(string folder) => File.ReadAllText(folder + "/scan.pdf.txt", Encoding.UTF8);

    public static bool IsPdf(string name) => File.ReadAllText(name + ".pdf", Encoding.UTF8).StartsWith("%PDF", StringComparison.Ordinal);

    public static string Unpacked(string name) => new StreamReader(new GZipStream(File.OpenRead(name + ".gz"), CompressionMode.Decompress), Encoding.UTF8).ReadToEnd();

    public static string Word(BinaryReader reader)
    {
        var word = "";
        while (reader.PeekChar() > ' ') word += reader.ReadChar();
        return word;
    }
}
