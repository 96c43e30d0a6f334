namespace EncodingAnalyzers.Knowledge;

internal enum EncodingKind
{
    Unknown,
    Ascii,
    Latin1,
    Utf8,
    Utf16,
    Utf16BigEndian,
    Utf32,
    Utf32BigEndian,

    /// <summary><c>Encoding.Default</c>: the ANSI code page on .NET Framework, and UTF-8 on .NET.</summary>
    SystemDefault,
    CodePage,
}

/// <summary>The properties, types, numbers and names that stand for each kind of encoding.</summary>
internal static class KnownEncodings
{
    public static readonly ApiTable<EncodingKind> Properties = new()
    {
        { EncodingKind.Ascii, Types.Encoding, "ASCII" },
        { EncodingKind.Latin1, Types.Encoding, "Latin1" },
        { EncodingKind.Utf8, Types.Encoding, "UTF8" },
        { EncodingKind.Utf16, Types.Encoding, "Unicode" },
        { EncodingKind.Utf16BigEndian, Types.Encoding, "BigEndianUnicode" },
        { EncodingKind.Utf32, Types.Encoding, "UTF32" },
        { EncodingKind.SystemDefault, Types.Encoding, "Default" },
    };

    public static EncodingKind OfType(ITypeSymbol type, bool isBigEndian) =>
        type switch
        {
            _ when type.Is(Types.ASCIIEncoding) => EncodingKind.Ascii,
            _ when type.Is(Types.UTF8Encoding) => EncodingKind.Utf8,
            _ when type.Is(Types.UnicodeEncoding) => isBigEndian ? EncodingKind.Utf16BigEndian : EncodingKind.Utf16,
            _ when type.Is(Types.UTF32Encoding) => isBigEndian ? EncodingKind.Utf32BigEndian : EncodingKind.Utf32,
            _ => EncodingKind.Unknown,
        };

    public static EncodingKind OfName(string name) =>
        EncodingNames.BuiltInCodePage(name) is { } number ? OfNumber(number) : EncodingKind.CodePage;

    public static EncodingKind OfNumber(long? codePage) =>
        codePage switch
        {
            null => EncodingKind.Unknown,
            0 => EncodingKind.SystemDefault,
            20127 => EncodingKind.Ascii,
            28591 => EncodingKind.Latin1,
            65001 => EncodingKind.Utf8,
            1200 => EncodingKind.Utf16,
            1201 => EncodingKind.Utf16BigEndian,
            12000 => EncodingKind.Utf32,
            12001 => EncodingKind.Utf32BigEndian,
            _ => EncodingKind.CodePage,
        };

    /// <summary>Null for a kind that is more than one encoding.</summary>
    public static string? WebNameOf(EncodingKind kind) =>
        kind switch
        {
            EncodingKind.Ascii => "us-ascii",
            EncodingKind.Latin1 => "iso-8859-1",
            EncodingKind.Utf8 => "utf-8",
            EncodingKind.Utf16 => "utf-16",
            EncodingKind.Utf16BigEndian => "utf-16BE",
            EncodingKind.Utf32 => "utf-32",
            EncodingKind.Utf32BigEndian => "utf-32BE",
            _ => null,
        };
}
