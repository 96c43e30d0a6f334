namespace EncodingAnalyzers.Symbols;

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

    /// <summary>Named as a date, a host, a code or the like.</summary>
    Notation,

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
        { TextKind.Bmp, "System.Net.WebUtility", "HtmlEncode" },
        { TextKind.Bmp, "System.Web.HttpUtility", "HtmlEncode" },
        { TextKind.Bmp, "System.Globalization.NumberFormatInfo", "NumberDecimalSeparator NumberGroupSeparator NegativeSign PositiveSign" },
        { TextKind.Bmp, "System.Globalization.DateTimeFormatInfo", "DateSeparator TimeSeparator" },
        { TextKind.Bmp, "System.Reflection.MemberInfo", "Name FullName Namespace" },
        { TextKind.Bmp, "System.Reflection.ParameterInfo", "Name" },
        { TextKind.Bmp, "Microsoft.CodeAnalysis.ISymbol", "Name MetadataName ToDisplayString" },
        { TextKind.Ascii, "System.Convert", "ToBase64String ToHexString ToHexStringLower" },
        { TextKind.Ascii, RuntimeLibrary.BinaryText, "ToHex ToHexLower ToBase64 ToBase64Url" },
        { TextKind.Ascii, "System.BitConverter", "ToString" },
        { TextKind.Ascii, "System.Buffers.Text.Base64Url", "EncodeToString EncodeToChars" },
        { TextKind.Ascii, "System.Uri", "EscapeDataString EscapeUriString HexEscape AbsoluteUri AbsolutePath PathAndQuery Query Scheme IdnHost UserInfo" },
        { TextKind.Ascii, "System.Net.WebUtility", "UrlEncode" },
        { TextKind.Ascii, "System.Web.HttpUtility", "UrlEncode UrlPathEncode" },
        { TextKind.Ascii, "System.Text.Encodings.Web.UrlEncoder", "Encode" },
        { TextKind.Ascii, "System.Globalization.IdnMapping", "GetAscii" },
        { TextKind.Ascii, "System.Globalization.CultureInfo", "Name TwoLetterISOLanguageName ThreeLetterISOLanguageName" },
        { TextKind.Ascii, "System.Text.Encoding", "WebName BodyName HeaderName" },
        { TextKind.Ascii, "System.Environment", "NewLine" },
        { TextKind.Ascii, "System.String", "Empty" },
        { TextKind.Ascii, "System.Enum", "GetName GetNames" },
        { TextKind.Ascii, "System.IO.Path", "GetRandomFileName GetInvalidPathChars GetInvalidFileNameChars DirectorySeparatorChar AltDirectorySeparatorChar" },
        { TextKind.Ascii, "System.Net.Http.HttpMethod", "Method" },
        { TextKind.Ascii, "System.Security.Cryptography.RandomNumberGenerator", "GetHexString" },
        { TextKind.Ascii, "System.Security.Cryptography.X509Certificates.X509Certificate", "Thumbprint SerialNumber GetCertHashString" },
        { TextKind.Ascii, "Microsoft.AspNetCore.WebUtilities.WebEncoders", "Base64UrlEncode" },

        { TextKind.UserInput, "System.Console", "ReadLine" },
        { TextKind.UserInput, "System.Environment", "GetEnvironmentVariable GetCommandLineArgs CommandLine UserName" },
        { TextKind.FileContent, "System.IO.File", "ReadAllText ReadAllTextAsync ReadAllLines ReadAllLinesAsync ReadLines ReadLinesAsync" },
        { TextKind.HttpContent, "System.Net.Http.HttpContent", "ReadAsStringAsync" },
        { TextKind.HttpContent, "System.Net.Http.HttpClient", "GetStringAsync" },
        { TextKind.HttpContent, "System.Net.WebClient", "DownloadString DownloadStringTaskAsync UploadString UploadStringTaskAsync" },
        { TextKind.Document, "System.Text.Json.JsonSerializer", "Serialize" },
        { TextKind.Document, "Newtonsoft.Json.JsonConvert", "SerializeObject" },
        { TextKind.Document, "Newtonsoft.Json.Linq.JToken", "ToString" },
        { TextKind.Document, "System.Xml.Linq.XNode", "ToString" },
        { TextKind.Document, "System.Xml.XmlNode", "OuterXml InnerXml InnerText" },

        { TextKind.Derived, "System.String", ".ctor Concat Format Join Insert Remove Replace Substring Split PadLeft PadRight Trim TrimStart TrimEnd" },
        { TextKind.Derived, "System.String", "ToUpper ToLower ToUpperInvariant ToLowerInvariant Normalize ReplaceLineEndings ToString" },
        { TextKind.Derived, "System.Char", "ToString ToUpper ToLower ToUpperInvariant ToLowerInvariant" },
        { TextKind.Derived, "System.Text.StringBuilder", ".ctor Append AppendLine AppendFormat AppendJoin Insert Replace Remove ToString" },
        { TextKind.Derived, "System.MemoryExtensions", "Trim TrimStart TrimEnd" },
        { TextKind.Derived, "System.FormattableString", "Invariant" },
        { TextKind.Derived, "System.Convert", "ToString" },
        { TextKind.Derived, "System.IO.Path", "Combine GetFileName GetFileNameWithoutExtension GetExtension" },
        { TextKind.Derived, "System.Security.Cryptography.RandomNumberGenerator", "GetString GetItems" },
    };

    private static readonly string[] AsciiValueTypes =
        ["System.Guid", "System.Version", "System.TimeSpan", "System.Net.IPAddress", "System.Net.IPEndPoint", "System.Numerics.BigInteger", "System.Net.Http.HttpMethod"];

    /// <summary>Whether every value of the type is formatted in ASCII.</summary>
    public static bool FormatsAsAscii(this ITypeSymbol? type) =>
        type.Unwrapped() is { } value && (value.IsNumber() || value.IsBoolean() || value.TypeKind == TypeKind.Enum || AsciiValueTypes.Any(value.Is));

    public static bool IsDate(this ITypeSymbol? type) =>
        type.Unwrapped() is { Name: "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly", ContainingNamespace.Name: "System" };

    public static string Describe(this TextKind kind) => kind switch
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
