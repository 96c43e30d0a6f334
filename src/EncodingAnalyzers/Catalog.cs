namespace EncodingAnalyzers;

/// <summary>Every diagnostic. Ids are permanent, since users write them into suppressions.</summary>
internal static class Catalog
{
    private const string Surrogates = "Encoding.Surrogates";
    private const string Binary = "Encoding.Binary";
    private const string Charset = "Encoding.Charset";

    public static readonly DiagnosticDescriptor CharByChar = Warning("ENCA1001", Surrogates,
        "Text is classified or case-mapped char by char",
        "'{0}' sees each half of a surrogate pair in '{1}' alone, so it gets characters above U+FFFF wrong; {2}");

    public static readonly DiagnosticDescriptor HashAsText = Warning("ENCA2001", Binary,
        "A hash is decoded as text",
        "'{0}' holds {1}, and decoding that as text damages it; use Convert.ToBase64String or hex");

    public static readonly DiagnosticDescriptor BinaryAsText = Warning("ENCA2002", Binary,
        "Binary data is decoded as text",
        "'{0}' holds {1}, and decoding that as text damages it; use Convert.ToBase64String, and FromBase64String to read it back");

    public static readonly DiagnosticDescriptor MissingEncoding = Warning("ENCA3001", Charset,
        "A text API is called without an encoding",
        "'{0}' names no encoding, so it silently assumes UTF-8; pass {1} to say so");

    public static readonly DiagnosticDescriptor SystemEncoding = Warning("ENCA3002", Charset,
        "The system's default encoding is used",
        "{0} is {1}; name the encoding that the data has, such as UTF-8");

    public static readonly DiagnosticDescriptor LossyEncoding = Warning("ENCA3003", Charset,
        "ASCII or Latin-1 loses characters",
        "'{0}' {1}, and {2} silently {3}; use UTF-8, or an encoding that throws");

    public static readonly DiagnosticDescriptor UnprovenAscii = Suggestion("ENCA3009", Charset,
        "Data that is not known to be ASCII goes through ASCII",
        "Nothing shows that '{0}' is ASCII, and anything else in it becomes '?'; use UTF-8, or an encoding that throws");

    private static DiagnosticDescriptor Warning(string id, string category, string title, string message) => Create(id, category, title, message, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Suggestion(string id, string category, string title, string message) => Create(id, category, title, message, DiagnosticSeverity.Info);

    private static DiagnosticDescriptor Create(string id, string category, string title, string message, DiagnosticSeverity severity) =>
        new(id, title, message, category, severity, isEnabledByDefault: true, description: $"See docs/rules/{id}.md in the EncodingAnalyzers package.");
}
