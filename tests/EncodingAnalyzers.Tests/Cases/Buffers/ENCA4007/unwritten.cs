// doubtful: 1
// targets: net10.0 netstandard2.0
// repaired: Hex(Subject.Shared("a")) == "EFBBBF610A" && Hex(Subject.Wide("a")) == "FEFF0061" && Hex(Subject.Body(true).ReadAsByteArrayAsync().Result) == "EFBBBF61"
// repaired: Saved(Subject.Utf16File) == "FFFE6100" && Saved(Subject.Export) == "EFBBBF61"
using System.IO;
using System.Net.Http;
using System.Text;

public static class Subject
{
    private static readonly Encoding ForExcel = new UTF8Encoding(true);

    public static byte[] Shared(string row) => {|ENCA4007:ForExcel.GetBytes(row + "\n")|};

    public static byte[] Wide(string text) => {|ENCA4007:new UnicodeEncoding(bigEndian: true, byteOrderMark: true).GetBytes(text)|};

    public static HttpContent Body(bool first) => {|ENCA4007:new StringContent(first ? "a" : "b", new UTF8Encoding(true), "text/csv")|};

    public static void Utf16File(string path) => File.WriteAllBytes(path, {|ENCA4007:Encoding.Unicode.GetBytes("a")|});

    public static void Export(string path)
    {
        using (var file = File.Create(path))
        {
            var bytes = {|ENCA4007:new UTF8Encoding(true).GetBytes("a")|};
            file.Write(bytes, 0, bytes.Length);
        }
    }
}
