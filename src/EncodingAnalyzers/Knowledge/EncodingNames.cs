using System.Text;

namespace EncodingAnalyzers.Knowledge;

/// <summary>The names that .NET accepts. Those built in are a table, since the compiler may run on another framework than the program will.</summary>
internal static class EncodingNames
{
    public const int Utf7 = 65000;

    public static readonly IReadOnlyDictionary<string, int> BuiltIn = new (int CodePage, string Names)[]
    {
        (1200, "iso-10646-ucs-2 ucs-2 unicode utf-16 utf-16le"),
        (1201, "unicodefffe utf-16be"),
        (12000, "utf-32 utf-32le"),
        (12001, "utf-32be"),
        (
            20127,
            "ansi_x3.4-1968 ansi_x3.4-1986 ascii cp367 csascii ibm367 iso-ir-6 iso646-us iso_646.irv:1991 us us-ascii"
        ),
        (28591, "cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 iso_8859-1 iso_8859-1:1987 l1 latin1"),
        (Utf7, "csunicode11utf7 unicode-1-1-utf-7 unicode-2-0-utf-7 utf-7 x-unicode-1-1-utf-7 x-unicode-2-0-utf-7"),
        (65001, "unicode-1-1-utf-8 unicode-2-0-utf-8 utf-8 x-unicode-1-1-utf-8 x-unicode-2-0-utf-8"),
    }
        .SelectMany(row => row.Names.Split(' ').Select(name => (Name: name, row.CodePage)))
        .ToDictionary(row => row.Name, row => row.CodePage, StringComparer.OrdinalIgnoreCase);

    public static long? BuiltInCodePage(string name) => BuiltIn.TryGetValue(name, out var codePage) ? codePage : null;

    /// <summary>The code page of that name or number which needs a provider on .NET; null for any other key. The provider comes with the compiler.</summary>
    public static Encoding? CodePage(object? key) =>
        key switch
        {
            string name when !BuiltIn.ContainsKey(name) => CodePagesEncodingProvider.Instance.GetEncoding(name),
            long number and > 0 and <= ushort.MaxValue when !BuiltIn.Values.Contains((int)number) =>
                CodePagesEncodingProvider.Instance.GetEncoding((int)number),
            _ => null,
        };

    public static bool Exists(string name) => BuiltIn.ContainsKey(name) || CodePage(name) is not null;

    /// <summary>The right name for what a misspelt one means; null when that is not clear.</summary>
    public static string? Correct(string name) => Runtime.EncodingLabels.Find(name)?.WebName;
}
