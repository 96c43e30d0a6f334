namespace EncodingAnalyzers.Knowledge;

/// <summary>The one place where a name is judged. The words are in <see cref="Words"/>.</summary>
internal static class Names
{
    public static bool IsNamedWith(this ISymbol? symbol, WordList words) => words.IsIn(symbol?.Name ?? "");

    /// <summary>Whether the member or its type has one of the words in its name.</summary>
    public static bool OrItsTypeIsNamedWith(this ISymbol? member, WordList words) =>
        member.IsNamedWith(words) || (member?.ContainingType).IsNamedWith(words);

    /// <summary>Whether a value is named as a notation, a code or a token, which a standard keeps to ASCII.</summary>
    public static bool NamesValue(ISymbol? variable, bool isOnTheWire)
    {
        if (NamesAsciiNotation(variable))
            return true;

        // The last word that says something decides: hostName is a notation, and hostGreeting is not.
        var head = variable.WordsOfName().LastOrDefault(word => !Words.Tails.All.Contains(word));
        if (Words.NotationValues.HasOrHasPlural(head))
            return true;
        if (!isOnTheWire)
            return false;
        if (Words.WireValues.HasOrHasPlural(head) || variable.IsNamedWith(Words.Token))
            return true;

        return Words.Secret.All.Contains(head) && variable.IsNamedWith(Words.Issuers);
    }

    /// <summary>Whether a number is named as a place in a text, and not as a limit on its length.</summary>
    public static bool NamesPosition(ISymbol variable) =>
        variable.IsNamedWith(Words.Positions) && !variable.IsNamedWith(Words.Max);

    /// <summary>The words of a name, in small letters.</summary>
    public static List<string> WordsOfName(this ISymbol? symbol) => WordList.Split(symbol?.Name ?? "");

    private static bool NamesAsciiNotation(ISymbol? variable)
    {
        if (variable.IsNamedWith(Words.AsciiNotations))
            return !variable.IsNamedWith(Words.Negation);
        if (variable.IsNamedWith(Words.Token) && variable.IsNamedWith(Words.TokenKinds))
            return true;

        return variable?.ContainingType is { IsValueType: true } type && type.IsNamedWith(Words.Ascii);
    }
}
