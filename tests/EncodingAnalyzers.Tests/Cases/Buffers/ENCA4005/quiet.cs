// targets: net10.0
using System;
using System.IO;
using System.Text;
using System.Text.Json;

public static class Subject
{
    public static string Skipped(string path)
    {
        var bytes = File.ReadAllBytes(path).AsSpan();
        return Encoding.UTF8.GetString(bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes);
    }

    public static string Field(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(path), 16, 8);

    public static JsonDocument Streamed(string path) => JsonDocument.Parse(File.OpenRead(path));

    public static bool Marked(string text) => text.StartsWith('\uFEFF') || text.StartsWith("\uFEFF", StringComparison.Ordinal);
}
