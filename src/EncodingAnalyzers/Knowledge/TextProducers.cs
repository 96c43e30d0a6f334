namespace EncodingAnalyzers.Knowledge;

internal enum TextKind
{
    Unknown,

    /// <summary>The search hit a bound, so no rule may draw a conclusion.</summary>
    OutOfReach,
    Ascii,

    /// <summary>A constant with a character above U+007F.</summary>
    Constant,

    /// <summary>Supplied by a caller outside the compilation.</summary>
    Input,

    /// <summary>Typed by a person, or taken from the environment.</summary>
    UserInput,
    FileContent,
    HttpContent,
    Document,

    /// <summary>Bytes carried as Latin-1, one char each.</summary>
    Latin1,

    /// <summary>Any text without surrogate pairs.</summary>
    Bmp,

    /// <summary>Only as a table row: made from the call's receiver and arguments.</summary>
    Derived,
}

/// <summary>The members that return text of a known kind.</summary>
internal static class TextProducers
{
    public static readonly ApiTable<TextKind> Table = new()
    {
        { TextKind.Bmp, Types.WebUtility, "HtmlEncode" },
        { TextKind.Bmp, Types.HttpUtility, "HtmlEncode" },
        {
            TextKind.Bmp,
            Types.NumberFormatInfo,
            "NumberDecimalSeparator NumberGroupSeparator NegativeSign PositiveSign"
        },
        { TextKind.Bmp, Types.DateTimeFormatInfo, "DateSeparator TimeSeparator" },
        { TextKind.Bmp, Types.MemberInfo, "Name FullName Namespace" },
        { TextKind.Bmp, Types.Enum, "GetName GetNames" },
        { TextKind.Bmp, Types.ParameterInfo, "Name" },
        { TextKind.Bmp, Types.RoslynSymbol, "Name MetadataName ToDisplayString" },
        { TextKind.Ascii, Types.Convert, "ToBase64String ToHexString ToHexStringLower" },
        { TextKind.Ascii, Types.BinaryText, "ToHex ToHexLower ToBase64 ToBase64Url" },
        { TextKind.Ascii, Types.BitConverter, "ToString" },
        { TextKind.Ascii, Types.Base64Url, "EncodeToString EncodeToChars" },
        {
            TextKind.Ascii,
            Types.Uri,
            "EscapeDataString EscapeUriString HexEscape AbsolutePath PathAndQuery Query Scheme UserInfo"
        },
        { TextKind.Ascii, Types.WebUtility, "UrlEncode" },
        { TextKind.Ascii, Types.HttpUtility, "UrlEncode" },
        { TextKind.Ascii, Types.IdnMapping, "GetAscii" },
        { TextKind.Ascii, Types.CultureInfo, "Name TwoLetterISOLanguageName ThreeLetterISOLanguageName" },
        { TextKind.Ascii, Types.Encoding, "WebName BodyName HeaderName" },
        { TextKind.Ascii, Types.Environment, "NewLine" },
        { TextKind.Ascii, Types.String, "Empty" },
        {
            TextKind.Ascii,
            Types.Path,
            "GetRandomFileName GetInvalidPathChars GetInvalidFileNameChars DirectorySeparatorChar AltDirectorySeparatorChar"
        },
        { TextKind.Ascii, Types.HttpMethod, "Method" },
        { TextKind.Ascii, Types.RandomNumberGenerator, "GetHexString" },
        { TextKind.Ascii, Types.X509Certificate, "Thumbprint SerialNumber GetCertHashString" },
        { TextKind.Ascii, Types.WebEncoders, "Base64UrlEncode" },
        { TextKind.UserInput, Types.Console, "ReadLine" },
        { TextKind.UserInput, Types.Environment, "GetEnvironmentVariable GetCommandLineArgs CommandLine UserName" },
        {
            TextKind.FileContent,
            Types.File,
            "ReadAllText ReadAllTextAsync ReadAllLines ReadAllLinesAsync ReadLines ReadLinesAsync"
        },
        { TextKind.HttpContent, Types.HttpContent, "ReadAsStringAsync" },
        { TextKind.HttpContent, Types.HttpClient, "GetStringAsync" },
        {
            TextKind.HttpContent,
            Types.WebClient,
            "DownloadString DownloadStringTaskAsync UploadString UploadStringTaskAsync"
        },
        { TextKind.Document, Types.JsonSerializer, "Serialize" },
        { TextKind.Document, Types.JsonConvert, "SerializeObject" },
        { TextKind.Document, Types.JToken, "ToString" },
        { TextKind.Document, Types.XNode, "ToString" },
        { TextKind.Document, Types.XmlNode, "OuterXml InnerXml InnerText" },
        {
            TextKind.Derived,
            Types.String,
            ".ctor Create Concat Format Join Insert Remove Replace Substring Split PadLeft PadRight Trim TrimStart TrimEnd"
        },
        {
            TextKind.Derived,
            Types.String,
            "ToUpper ToLower ToUpperInvariant ToLowerInvariant Normalize ReplaceLineEndings ToString"
        },
        { TextKind.Derived, Types.Char, "ToString ToUpper ToLower ToUpperInvariant ToLowerInvariant" },
        {
            TextKind.Derived,
            Types.StringBuilder,
            ".ctor Append AppendLine AppendFormat AppendJoin Insert Replace Remove ToString"
        },
        { TextKind.Derived, Types.MemoryExtensions, "Trim TrimStart TrimEnd" },
        { TextKind.Derived, Types.FormattableString, "Invariant" },
        { TextKind.Derived, Types.Convert, "ToString" },
        { TextKind.Derived, Types.Path, "Combine GetFileName GetFileNameWithoutExtension GetExtension" },
        { TextKind.Derived, Types.RandomNumberGenerator, "GetString GetItems" },
    };

    public static bool IsDate(this ITypeSymbol? type) =>
        type.Unwrapped()
            is { Name: "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly", ContainingNamespace.Name: "System" };

    public static string Describe(this TextKind kind) =>
        kind switch
        {
            TextKind.Constant => "a constant with characters that do not fit",
            TextKind.Input => "whatever a caller passes",
            TextKind.UserInput => "user input",
            TextKind.FileContent => "file content",
            TextKind.HttpContent => "HTTP content",
            TextKind.Document => "serializer output",
            _ => "text",
        };
}
