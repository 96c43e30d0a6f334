namespace EncodingAnalyzers.Knowledge;

internal enum TextApi
{
    Reads,
    Writes,
    ReadsBinary,
    WritesBinary,
}

/// <summary>The file and stream members that encode or decode text, and use UTF-8 when they are given no encoding.</summary>
internal static class TextApis
{
    public static readonly ApiTable<TextApi> Table = new()
    {
        {
            TextApi.Reads,
            Types.File,
            "ReadAllText ReadAllTextAsync ReadAllLines ReadAllLinesAsync ReadLines ReadLinesAsync OpenText"
        },
        { TextApi.Reads, Types.FileInfo, "OpenText" },
        { TextApi.Reads, Types.StreamReader, ".ctor" },
        {
            TextApi.Writes,
            Types.File,
            "WriteAllText WriteAllTextAsync WriteAllLines WriteAllLinesAsync CreateText AppendText"
        },
        { TextApi.Writes, Types.File, "AppendAllText AppendAllTextAsync AppendAllLines AppendAllLinesAsync" },
        { TextApi.Writes, Types.FileInfo, "CreateText AppendText" },
        { TextApi.Writes, Types.StreamWriter, ".ctor" },
        { TextApi.ReadsBinary, Types.BinaryReader, ".ctor" },
        { TextApi.WritesBinary, Types.BinaryWriter, ".ctor" },
    };

    /// <summary>The member names in the table, with each constructor under the name of its type.</summary>
    public static IEnumerable<string> Names =>
        [.. Table.Where(name => name != ".ctor"), "StreamReader", "StreamWriter", "BinaryReader", "BinaryWriter"];

    /// <summary>Null for a subclass's own constructor, which chooses its encoding where it calls the base.</summary>
    public static TextApi? Find(IMethodSymbol method) =>
        Table.Find(method) is { } api && method.ContainingType.Is(Types.AnyOfIO) ? api : null;

    public static bool IsReader(this TextApi api) => api is TextApi.Reads or TextApi.ReadsBinary;
}
