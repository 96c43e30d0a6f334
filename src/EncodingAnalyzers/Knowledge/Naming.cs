namespace EncodingAnalyzers.Knowledge;

/// <summary>What the words in a name say. A name may quiet a rule, and never sets one off.</summary>
internal static class Naming
{
    private static readonly string[] AsciiWords = ["ascii", "hex", "base64", "b64", "sha", "guid", "uuid", "pem", "nonce", "challenge", "version"];
    private static readonly string[] TokenKinds = ["api", "app", "auth", "access", "bearer", "refresh", "session"];

    public static bool IsNamedWith(this ISymbol? symbol, params string[] words) => HasWord(symbol?.Name ?? "", words);

    public static bool IsNamedWith(this ISymbol? symbol, WordList words) => HasWord(symbol?.Name ?? "", words.All);

    public static bool HasWord(string name, WordList words) => HasWord(name, words.All);

    public static bool HasWord(string name, IReadOnlyList<string> words)
    {
        foreach (var word in words)
        {
            for (var at = 0; at + word.Length <= name.Length; at++)
            {
                if (IsEdge(name, at) && IsEdge(name, at + word.Length) && string.Compare(name, at, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0) return true;
            }
        }

        return false;
    }

    /// <summary>The words of a name, in small letters.</summary>
    public static List<string> WordsOfName(this ISymbol? symbol)
    {
        var (name, words) = (symbol?.Name ?? "", new List<string>());
        for (int start = 0, at = 1; at <= name.Length; at++)
        {
            if (!IsEdge(name, at)) continue;
            if (IsLetter(name[start])) words.Add(name.Substring(start, at - start).ToLowerInvariant());
            start = at;
        }

        return words;
    }

    /// <summary>Whether the name is that of a notation in ASCII, or of a token that a server issues.</summary>
    public static bool IsNamedAsAscii(this ISymbol? symbol) =>
        (symbol.IsNamedWith(AsciiWords) && !symbol.IsNamedWith("non")) || (symbol.IsNamedWith("token") && symbol.IsNamedWith(TokenKinds))
        || (symbol.IsNamedWith("key") && symbol.IsNamedWith("access", "api")) || symbol.IsInAsciiType();

    /// <summary>Whether the name ends in Id. Whatever such a key holds, it is no emoji.</summary>
    public static bool IsNamedAsId(this ISymbol? symbol) => symbol?.Name is { } name && name.EndsWith("id", StringComparison.OrdinalIgnoreCase) && IsEdge(name, name.Length - 2);

    /// <summary>A struct that is named for ASCII holds such a value by its contract.</summary>
    public static bool IsInAsciiType(this ISymbol? symbol) => symbol?.ContainingType is { IsValueType: true } type && type.IsNamedWith("ascii");

    /// <summary>Words part at anything but a letter, before a capital that follows a small letter, and before the last of several capitals.</summary>
    private static bool IsEdge(string name, int at) => at == 0 || at == name.Length || !IsLetter(name[at - 1]) || !IsLetter(name[at])
        || (name[at] <= 'Z' && (name[at - 1] >= 'a' || (at + 1 < name.Length && name[at + 1] is >= 'a' and <= 'z')));

    private static bool IsLetter(char unit) => unit is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
}
