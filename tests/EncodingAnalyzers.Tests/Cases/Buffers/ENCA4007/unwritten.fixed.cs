using System;
using System.IO;
using System.Net.Http;
using System.Text;

public static class Subject
{
    private static readonly Encoding ForExcel = new UTF8Encoding(true);

    public static byte[] Shared(string row) => ForExcel.GetBytes("\uFEFF" + row + "\n");

    public static byte[] Wide(string text) => new UnicodeEncoding(bigEndian: true, byteOrderMark: true).GetBytes("\uFEFF" + (text ?? throw new ArgumentNullException(nameof(text))));

    public static HttpContent Body(bool first) => new StringContent("\uFEFF" + (first ? "a" : "b"), new UTF8Encoding(true), "text/csv");

    public static void Utf16File(string path) => File.WriteAllBytes(path, Encoding.Unicode.GetBytes("\uFEFF" + "a"));

    public static void Export(string path)
    {
        using (var file = File.Create(path))
        {
            var bytes = new UTF8Encoding(true).GetBytes("\uFEFF" + "a");
            file.Write(bytes, 0, bytes.Length);
        }
    }
}
