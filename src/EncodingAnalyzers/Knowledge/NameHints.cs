namespace EncodingAnalyzers.Knowledge;

/// <summary>Names that suggest text in a notation, which a standard keeps to ASCII, rather than a person's words. They make a warning a suggestion.</summary>
internal static class NameHints
{
    private static readonly string[] Values =
    [
        "date", "time", "timestamp", "format", "pattern", "spec", "unit", "number", "serial", "digits", "code", "reference", "token", "keyword", "extension", "ext",
        "scheme", "protocol", "host", "hostname", "domain", "ip", "url", "uri", "agent", "boundary", "culture", "locale", "mime", "bucket",
        "algorithm", "cipher", "method", "signature", "verifier", "encoded", "id", "type", "language", "commit", "hash", "sha", "property", "formula",
    ];

    // A postal address or a table's header is free text, but these words mean something else where text becomes bytes.
    private static readonly string[] OnTheWire = ["address", "header", "field", "section", "command", "cmd", "tag"];

    // A server issues these secrets, and no person chooses them.
    private static readonly string[] Issuers = ["client", "consumer", "api", "app"];

    private static readonly string[] Prose =
    [
        "text", "word", "line", "title", "caption", "label", "subject", "description", "summary", "overview", "message", "comment", "note", "reason",
        "body", "content", "display", "term", "query",
    ];

    private static readonly string[] Tails = ["name", "string", "str", "text", "value", "span", "bytes", "chars"];

    private static readonly string[] Readers = ["parse", "parser", "lexer", "scanner", "tokenizer", "tokenize", "token", "syntax", "generator", "highlighting", "encoder", "numeric"];
    private static readonly string[] ByteCodecs = ["ascii", "raw", "latin", "hex", "base16", "base32", "base58", "base64", "base85", "printable", "lexer"];

    /// <summary>Goes by the last word that says something, so <c>hostName</c> is one and <c>hostGreeting</c> is not.</summary>
    public static bool NamesValue(ISymbol? variable, bool isOnTheWire = false)
    {
        var head = variable.WordsOfName().LastOrDefault(word => !Tails.Contains(word));
        bool IsIn(string[] words) => words.Any(word => head == word || head == word + "s");
        return IsIn(Values) || (isOnTheWire && (IsIn(OnTheWire) || variable.IsNamedWith("token") || (head is "secret" or "key" && variable.IsNamedWith(Issuers))));
    }

    /// <summary>Whether the name is one that people's own words go by.</summary>
    public static bool NamesProse(ISymbol? variable) => variable.IsNamedWith(Prose);

    /// <summary>Whether the member or its type is named for reading or writing a grammar.</summary>
    public static bool NamesReader(ISymbol? member) => member.IsNamedWith(Readers) || member?.ContainingType.IsNamedWith(Readers) == true;

    /// <summary>Whether the member or its type is named for text that has one byte a char.</summary>
    public static bool NamesByteCodec(ISymbol? member) => member.IsNamedWith(ByteCodecs) || member?.ContainingType.IsNamedWith(ByteCodecs) == true;
}
