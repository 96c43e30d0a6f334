namespace EncodingAnalyzers.Knowledge;

/// <summary>The one place where a name is judged. The words are in <see cref="Words"/>.</summary>
internal static class Names
{
    public static bool IsNamedWith(this ISymbol? symbol, WordList words) => words.IsIn(symbol?.Name ?? "");

    /// <summary>Whether the member or its type has one of the words in its name.</summary>
    public static bool OrItsTypeIsNamedWith(this ISymbol? member, WordList words) =>
        member.IsNamedWith(words) || (member?.ContainingType).IsNamedWith(words);

    /// <summary>Whether the name is that of a notation in ASCII, or of a token that a server issues.</summary>
    public static bool IsNamedAsAscii(this ISymbol? symbol)
    {
        if (symbol.IsNamedWith(Words.AsciiNotations) && !symbol.IsNamedWith(Words.Negation))
            return true;
        if (symbol.IsNamedWith(Words.Token) && symbol.IsNamedWith(Words.TokenKinds))
            return true;
        if (symbol.IsNamedWith(Words.Key) && symbol.IsNamedWith(Words.KeyKinds))
            return true;

        return symbol.IsInAsciiType();
    }

    /// <summary>Whether the name ends in Id. Whatever such a key holds, it is no emoji.</summary>
    public static bool IsNamedAsId(this ISymbol? symbol) => Words.Id.Ends(symbol?.Name ?? "");

    /// <summary>A struct that is named for ASCII holds such a value by its contract.</summary>
    public static bool IsInAsciiType(this ISymbol? symbol) =>
        symbol?.ContainingType is { IsValueType: true } type && type.IsNamedWith(Words.Ascii);

    /// <summary>Goes by the last word that says something: <c>hostName</c> is one, <c>hostGreeting</c> not.</summary>
    public static bool NamesValue(ISymbol? variable, bool isOnTheWire = false)
    {
        var head = variable.WordsOfName().LastOrDefault(word => !Words.Tails.All.Contains(word));
        if (Words.NotationValues.HasOrHasPlural(head))
            return true;
        if (!isOnTheWire)
            return false;
        if (Words.WireValues.HasOrHasPlural(head) || variable.IsNamedWith(Words.Token))
            return true;

        return Words.Secrets.All.Contains(head) && variable.IsNamedWith(Words.Issuers);
    }

    public static bool NamesProse(ISymbol? variable) => variable.IsNamedWith(Words.Prose);

    public static bool NamesReader(ISymbol? member) => member.OrItsTypeIsNamedWith(Words.GrammarReaders);

    public static bool NamesByteCodec(ISymbol? member) => member.OrItsTypeIsNamedWith(Words.ByteCodecs);

    /// <summary>The words of a name, in small letters.</summary>
    public static List<string> WordsOfName(this ISymbol? symbol) => WordList.Split(symbol?.Name ?? "");
}
