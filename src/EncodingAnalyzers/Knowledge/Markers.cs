using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Knowledge;

/// <summary>The constant text that the analysis looks for in literals and in source files.</summary>
internal static class Markers
{
    /// <summary>A longer buffer is room for a text of any length, and not a field of a record.</summary>
    public const int MaxFieldWidth = 63;

    public const string BomText = "\uFEFF";
    public const string ReplacementText = "\uFFFD";
    public const string NulText = "\0";
    public const string IfDirective = "#if";
    public const string Shebang = "#!/";
    public const string ContentLength = "Content-Length";

    /// <summary>What comes just before the Base64 of an encoded word in a mail header.</summary>
    public const string Base64EncodedWord = "?B?";

    /// <summary>An escaped brace, or a hole of a composite format with its number and its format as groups.</summary>
    public const string FormatHolePattern = @"\{\{|\}\}|\{(\d{1,4})\s*(?:,[^:}]*)?(?::([^}]*))?\}";

    /// <summary>How the name of an additional file that describes APIs ends.</summary>
    public const string ApiFileName = "EncodingAnalyzers.apis.txt";

    /// <summary>The last word of a line in that file whose API need not exist.</summary>
    public const string OptionalApi = "optional";

    public const string ReadOnlyTypePrefix = "ReadOnly";

    /// <summary>A hole of a composite format that has a width, as <c>{0,-8}</c> has.</summary>
    public const string AlignedHole = @"\{\d+\s*,";

    /// <summary>How the names of the framework's guards start.</summary>
    public const string ThrowIfPrefix = "ThrowIf";

    /// <summary>How the names of a writer's methods start.</summary>
    public const string WritePrefix = "Write";

    public const string WholeFileWritePrefix = "WriteAllBytes";

    /// <summary>A parameter that has this anywhere in its name counts chars.</summary>
    public const string CharsInParameterName = "char";

    public static readonly Spelling CoreAssemblies = new("mscorlib netstandard");

    // A project may declare these attributes itself, in any namespace.
    public static readonly Spelling BinaryDataAttribute = new("BinaryDataAttribute BinaryData");

    public static readonly Spelling AsciiTextAttribute = new("AsciiTextAttribute AsciiText");
    public static readonly Spelling RejectsBomAttribute = new("RejectsBomAttribute RejectsBom");
    public static readonly Spelling DoesNotReturnAttribute = new("DoesNotReturnAttribute");

    /// <summary>Many JSON libraries have a type of one of these names.</summary>
    public static readonly Spelling JsonSerializerTypes = new("JsonSerializer JsonConvert");

    /// <summary>The last parts of the namespaces that JSON parsers are in.</summary>
    public static readonly Spelling JsonNamespaces = new("Json Nodes");

    public const string BasicScheme = "Basic ";
    public const string PemHeader = "-----BEGIN ";
    public const string HexLiteralPrefix = "0x";
    public const string SystemNamespace = "System";
    public const string ByteTypeName = "byte";
    public const string HexFormatInHole = ":x";
    public const string BareHexFormat = "x";

    /// <summary>How the names of a reader's methods start.</summary>
    public const string ReadPrefix = "Read";

    /// <summary>Part of the name of a read that fills its buffer.</summary>
    public const string ExactReadInfix = "Exactly";

    /// <summary>Part of the name of a library's member that gives a position that was found.</summary>
    public const string SearchInfix = "Index";

    /// <summary>The same for a project's own member, where a mere index can be anything.</summary>
    public const string OwnSearchInfix = "IndexOf";

    /// <summary>How the names of logging methods start.</summary>
    public static readonly string[] LogPrefixes = ["Log", "Trace", "Debug", "Info", "Verbose"];

    /// <summary>The shifts that move a byte to its place in a number.</summary>
    public static readonly string[] WholeByteShifts = ["8", "16", "24"];

    public static readonly string[] Ellipses = ["...", "…"];

    public static readonly string[] PaddedHexFormats = ["x2", "X2", "{0:x2}", "{0:X2}"];
    public static readonly string[] ScriptExtensions = [".sh", ".bat", ".cmd"];
    public static readonly string[] TextFileExtensions =
    [
        ".json",
        ".xml",
        ".txt",
        ".csv",
        ".config",
        ".yaml",
        ".yml",
        ".html",
        ".ini",
    ];

    /// <summary>The extensions, without their dot, of files that are never text.</summary>
    public static readonly HashSet<string> BinaryFileExtensions = new(
        (
            "pdf png jpg jpeg gif bmp ico webp tif tiff zip gz tgz bz2 7z rar tar nupkg jar docx xlsx pptx xls "
            + "dll exe so pfx p12 der mp3 mp4 wav ogg avi ttf otf woff woff2 sqlite wasm"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Any way in which source code asks for hex digits.</summary>
    public static readonly Regex HexFormatInCode = new(
        @"""[xX]\d*""|:[xX]\d*\}|, ?16\)",
        RegexOptions.CultureInvariant
    );

    public const string AsciiName = "us-ascii";
    public const string Utf8Name = "utf-8";
    public const string Utf16Name = "utf-16";
    public const string CharEscape = @"\u";
    public const string CharacterReference = "&#";
    public const string HexCharacterReference = "&#x";
    public const string CodePointPrefix = "U+";
    public const string CharsetAttribute = "charset";
    public const string EncodingAttribute = "encoding";
    public const string XmlDeclarationStart = "<?xml";

    /// <summary>What switches UTF-7 on, in a project file and in code.</summary>
    public const string Utf7Property = "build_property.EnableUnsafeUTF7Encoding";
    public const string Utf7Switch = "System.Text.Encoding.EnableUnsafeUTF7Encoding";

    /// <summary>The argument of <c>DllImport</c> that chooses an encoding.</summary>
    public const string CharSetArgument = "CharSet";

    /// <summary>How the notations for any code point start, in plain text and in a regular expression.</summary>
    public static readonly string[] CodePointNotations =
    [
        CharacterReference,
        CodePointPrefix,
        @"U\+",
        @"\U",
        @"\u{",
        @"\\u\{",
    ];

    /// <summary>What a parser tests for, char by char, to find a character reference.</summary>
    public static readonly string[] CharacterReferenceSigns = ["&", "#"];

    /// <summary>The types whose value is a code point, in whatever library declares them.</summary>
    public static readonly string[] CodePointTypeNames = ["Rune", "CodePoint"];

    /// <summary>What the source of a helper spells when it deals with surrogate pairs.</summary>
    public static readonly string[] CareForPairs =
    [
        "Surrogate",
        "D800",
        "DC00",
        "ConvertToUtf32",
        "DecodeFromUtf16",
        "GetRuneAt",
        "TextElement",
    ];

    /// <summary>Parts of the name of a flag which says that every char fits a byte.</summary>
    public static readonly string[] NarrowWidths = ["ascii", "7bit", "8bit", "sevenbit", "eightbit"];

    /// <summary>The quantifiers in a pattern that leave room for more than four digits.</summary>
    public static readonly string[] ManyRepeats = ["+)", "{8}"];

    /// <summary>The preprocessor symbols that tell .NET Framework from .NET, rather than one .NET from the next.</summary>
    public static readonly Regex RuntimeSymbol = new(@"^NET(?:FRAMEWORK|[2-4]\d\d?|COREAPP(?:2_\d)?)$");

    /// <summary>Finds the first line of an HTTP message, or a header such as <c>Content-Type</c>.</summary>
    public static readonly Regex HeaderLine = new(@"\bHTTP/1\.|(?:^|\n)[A-Z]\w+(?:-[A-Z]\w+)+: ");

    /// <summary>Finds a quantifier in a pattern that allows four digits at most.</summary>
    public static readonly Regex UpToFourRepeats = new(@"\{(?:\d,)?[1-4]\}");

    /// <summary>
    /// Captures the charset after a media type only: a connection string's charset=utf8 is the database's name for it.
    /// </summary>
    public static readonly Regex CharsetOfMediaType = new(
        @"\b(?:text|application|multipart|image)/[\w.+-]+\s*;\s*charset=[""']?([\w.:-]+)",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    /// <summary>Captures the charset in an XML declaration or an HTML meta tag.</summary>
    public static readonly Regex CharsetOfMarkup = new(
        @"(?:^\s*<\?xml[^>]*\bencoding|<meta[^>]*\bcharset)\s*=\s*[""']?([\w.:-]+)",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    /// <summary>The mask and the bounds of a UTF-8 continuation byte, and the replacement character.</summary>
    public static bool IsBoundaryConstant(long? value) => value is 0xC0 or 0x80 or 0xBF or 0xFFFD;
}
