using System.Reflection;

namespace EncodingAnalyzers.Rules;

/// <summary>Every diagnostic. Ids are permanent, since users write them into suppressions.</summary>
internal static class Catalog
{
    private const string Surrogates = "Encoding.Surrogates";
    private const string Binary = "Encoding.Binary";
    private const string Charset = "Encoding.Charset";
    private const string Buffers = "Encoding.Buffers";
    private const string Configuration = "Encoding.Configuration";

    // The build writes this property into the assembly.
    private const string RepositoryKey = "RepositoryUrl";

    private static readonly string Repository = typeof(Catalog)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == RepositoryKey)
        .Value;

    public static readonly DiagnosticDescriptor BadApiLine = Warning(
        "ENCA0001",
        Configuration,
        "A line that describes an API cannot be used",
        "This line is ignored, because it {0}"
    );

    public static readonly DiagnosticDescriptor CharByChar = Warning(
        "ENCA1001",
        Surrogates,
        "Text is classified or case-mapped char by char",
        "'{0}' sees each half of a surrogate pair in '{1}' alone, so it gets characters above U+FFFF wrong; {2}"
    );

    public static readonly DiagnosticDescriptor DigitByChar = Suggestion(
        "ENCA1002",
        Surrogates,
        "Digits are tested char by char",
        "'{0}' {1}"
    );

    public static readonly DiagnosticDescriptor ReorderedChars = Warning(
        "ENCA1003",
        Surrogates,
        "The chars of a text are reordered",
        "The chars of '{0}' are {1}, which parts the surrogate pairs of emoji and other characters above U+FFFF; work on its Runes"
    );

    public static readonly DiagnosticDescriptor CutAtLimit = Warning(
        "ENCA1004",
        Surrogates,
        "Text is cut at a length limit",
        "Cutting '{0}' at '{1}' can split a surrogate pair and leave half an emoji; step back when the cut falls inside a pair"
    );

    public static readonly DiagnosticDescriptor LoneUnit = Warning(
        "ENCA1005",
        Surrogates,
        "One char is treated as a whole character",
        "'{0}' can be half of a surrogate pair, and {1}; take a whole Rune, or the whole string at once"
    );

    public static readonly DiagnosticDescriptor NarrowedCodePoint = Warning(
        "ENCA1006",
        Surrogates,
        "A code point is narrowed to a char",
        "'{0}' is a code point, and above U+FFFF it does not fit a char; use char.ConvertFromUtf32"
    );

    public static readonly DiagnosticDescriptor WrongPairLogic = Warning(
        "ENCA1007",
        Surrogates,
        "Hand-written surrogate logic is wrong",
        "'{0}' {1}"
    );

    public static readonly DiagnosticDescriptor DistanceByChar = Suggestion(
        "ENCA1008",
        Surrogates,
        "An edit distance is counted in chars",
        "The {0} distance of '{1}' and '{2}' counts a character above U+FFFF as two; compare code points, as EditDistance.{0} does"
    );

    public static readonly DiagnosticDescriptor CharSet = Warning(
        "ENCA1009",
        Surrogates,
        "A supplementary character is used as a set of chars",
        "'{0}' {1}"
    );

    public static readonly DiagnosticDescriptor HandWrittenPairs = Suggestion(
        "ENCA1010",
        Surrogates,
        "Surrogate pairs are handled by hand",
        "The code around '{0}' repeats what {1} does; use that instead"
    );

    public static readonly DiagnosticDescriptor HashAsText = Warning(
        "ENCA2001",
        Binary,
        "A hash is decoded as text",
        "'{0}' holds {1}, and decoding that as text damages it; use Convert.ToBase64String or hex"
    );

    public static readonly DiagnosticDescriptor BinaryAsText = Warning(
        "ENCA2002",
        Binary,
        "Binary data is decoded as text",
        "'{0}' holds {1}, and decoding that as text damages it; use Convert.ToBase64String, and FromBase64String to read it back"
    );

    public static readonly DiagnosticDescriptor TextRoundTrip = Warning(
        "ENCA2003",
        Binary,
        "Bytes are turned into a string and back",
        "'{0}' is decoded and then encoded again by '{1}', which replaces every byte that is not valid text; keep the bytes"
    );

    public static readonly DiagnosticDescriptor BytesAsTypeName = Warning(
        "ENCA2004",
        Binary,
        "Bytes are formatted as their type name",
        "'{0}' is formatted as the name of its type, not as its content; use Convert.ToBase64String, hex, or an Encoding"
    );

    public static readonly DiagnosticDescriptor UnpaddedHex = Warning(
        "ENCA2005",
        Binary,
        "Hex digits are joined without a width",
        "'{0}' loses its leading zeros, so the joined hex is short and cannot be read back; use the format {1}"
    );

    public static readonly DiagnosticDescriptor Base64OfHex = Suggestion(
        "ENCA2006",
        Binary,
        "Base64 is taken of a hash's hex text",
        "This is Base64 of the hex text '{0}', which most peers do not expect; take Base64 of the hash itself"
    );

    public static readonly DiagnosticDescriptor BinaryThroughTextApi = Warning(
        "ENCA2007",
        Binary,
        "Binary content goes through a text API",
        "'{0}' treats {1} as text, {2}"
    );

    public static readonly DiagnosticDescriptor MissingEncoding = Warning(
        "ENCA3001",
        Charset,
        "A text API is called without an encoding",
        "'{0}' names no encoding, so it silently assumes UTF-8; pass {1} to say so",
        Preset.HouseStyle
    );

    public static readonly DiagnosticDescriptor SystemEncoding = Warning(
        "ENCA3002",
        Charset,
        "The system's default encoding is used",
        "{0} is {1}"
    );

    public static readonly DiagnosticDescriptor LossyEncoding = Warning(
        "ENCA3003",
        Charset,
        "ASCII or Latin-1 loses characters",
        "'{0}' goes through {1}, which silently {2}; {3}"
    );

    public static readonly DiagnosticDescriptor MismatchedEncodings = Warning(
        "ENCA3004",
        Charset,
        "Text is encoded one way and decoded another",
        "'{0}' was encoded with '{1}' and is decoded with '{2}', which garbles it; use one encoding at both ends"
    );

    public static readonly DiagnosticDescriptor CastAsTranscoding = Warning(
        "ENCA3005",
        Charset,
        "A cast is used as an encoding",
        "Casting '{0}' {1}; use an Encoding's {2}"
    );

    public static readonly DiagnosticDescriptor UnknownEncodingName = Warning(
        "ENCA3006",
        Charset,
        "No encoding has this name",
        "'{0}' {1}, so looking it up throws; use {2}"
    );

    public static readonly DiagnosticDescriptor GarbledLiteral = Warning(
        "ENCA3007",
        Charset,
        "A literal is garbled",
        "'{0}' was damaged by being read in the wrong encoding; {1}"
    );

    public static readonly DiagnosticDescriptor WrongDeclaration = Warning(
        "ENCA3008",
        Charset,
        "The declared charset differs from the real one",
        "'{0}' declares {1}, but the text is saved as {2}, so readers garble or refuse it; {3}"
    );

    public static readonly DiagnosticDescriptor UnprovenAscii = Suggestion(
        "ENCA3009",
        Charset,
        "Data that is not known to be ASCII goes through ASCII",
        "Nothing shows that '{0}' is ASCII, and anything else in it becomes '?'; {1}"
    );

    public static readonly DiagnosticDescriptor UnchosenEncoding = Suggestion(
        "ENCA3010",
        Charset,
        "Text crosses a process or native boundary with no encoding chosen",
        "'{0}' uses a code page of the machine on Windows, which lacks most characters; set {1}"
    );

    public static readonly DiagnosticDescriptor MissingProvider = Suggestion(
        "ENCA3011",
        Charset,
        "A code page needs a provider on .NET",
        "'{0}' throws on .NET until a provider is registered, and this project registers none; use CodePagesEncodingProvider.Instance.GetEncoding"
    );

    public static readonly DiagnosticDescriptor InvisibleCharacter = Warning(
        "ENCA3012",
        Charset,
        "A literal holds an invisible character",
        "The literal holds U+{0}, which a reader cannot see or which reorders what they see; write it as \\u{0}, or remove it"
    );

    public static readonly DiagnosticDescriptor PieceDecodedAlone = Warning(
        "ENCA4001",
        Buffers,
        "A piece of a stream is decoded or encoded alone",
        "'{0}' is one piece of a stream, and a character that spans two pieces becomes U+FFFD; keep one {1} across the pieces, and flush it at the end"
    );

    public static readonly DiagnosticDescriptor CharCountAsByteCount = Warning(
        "ENCA4002",
        Buffers,
        "A count of chars is used as a count of bytes",
        "'{0}' counts {1}, but is used as {2}, and the two differ outside ASCII; use {3}"
    );

    public static readonly DiagnosticDescriptor BytesCutAtLimit = Warning(
        "ENCA4003",
        Buffers,
        "Encoded text is cut at a byte limit",
        "Cutting '{0}' at '{1}' can split a character, whose start then decodes as U+FFFD; step back to a character boundary"
    );

    public static readonly DiagnosticDescriptor IgnoredCount = Warning(
        "ENCA4004",
        Buffers,
        "A count is ignored when a buffer becomes text",
        "All of '{0}' becomes text, though {1}, so NULs or stale data get in; use only the part that was filled"
    );

    public static readonly DiagnosticDescriptor KeptBom = Warning(
        "ENCA4005",
        Buffers,
        "A byte-order mark is read as text",
        "'{0}' {1}"
    );

    public static readonly DiagnosticDescriptor HarmfulBom = Warning(
        "ENCA4006",
        Buffers,
        "A byte-order mark is written where it breaks the reader",
        "'{0}' starts with the bytes EF BB BF, and they go {1}; use new UTF8Encoding(false)"
    );

    public static readonly DiagnosticDescriptor UnwrittenBom = Warning(
        "ENCA4007",
        Buffers,
        "A byte-order mark is needed but never written",
        "'{0}' {1}, but {2} never writes one; put U+FEFF ahead of the text"
    );

    private static DiagnosticDescriptor Warning(
        string id,
        string category,
        string title,
        string message,
        params string[] tags
    ) => Create(id, category, title, message, DiagnosticSeverity.Warning, tags);

    private static DiagnosticDescriptor Suggestion(string id, string category, string title, string message) =>
        Create(id, category, title, message, DiagnosticSeverity.Info);

    private static DiagnosticDescriptor Create(
        string id,
        string category,
        string title,
        string message,
        DiagnosticSeverity severity,
        params string[] tags
    ) =>
        new(
            id,
            title,
            WithHoleForEvidence(message),
            category,
            severity,
            isEnabledByDefault: true,
            description: $"See docs/rules/{id}.md in the EncodingAnalyzers package.",
            helpLinkUri: $"{Repository}/blob/main/docs/rules/{id}.md",
            tags
        );

    /// <summary>Every message ends in one more hole, for the sentences that tell its evidence.</summary>
    private static string WithHoleForEvidence(string message)
    {
        var next = 0;
        while (message.Contains($"{{{next}}}"))
            next++;

        return $"{message}{{{next}}}";
    }
}
