using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.Code;

/// <param name="Line">Where it stands.</param>
/// <param name="Fact">What it says.</param>
/// <param name="Symbols">What it says that about.</param>
/// <param name="Problem">What is wrong with it, as part of a sentence; null for a sound line.</param>
internal sealed record ApiLine(TextLine Line, ApiFacts Fact, IReadOnlyList<ISymbol> Symbols, string? Problem = null);

/// <summary>Reads the additional files that describe APIs: a fact and a documentation id on each line.</summary>
internal static class ApiFile
{
    private const string MethodExample = "M:Shop.Vault.Seal(System.Byte[])";

    private static readonly ApiFacts[] Facts = [ApiFacts.BinaryData, ApiFacts.AsciiText, ApiFacts.RejectsBom];

    public static IEnumerable<ApiLine> Read(
        AdditionalText file,
        Compilation compilation,
        CancellationToken cancellation
    )
    {
        if (!file.Path.EndsWith(Markers.ApiFileName, StringComparison.OrdinalIgnoreCase))
            return [];
        if (file.GetText(cancellation) is not { } text)
            return [];

        return text.Lines.Select(line => Parse(line, compilation)).OfType<ApiLine>();
    }

    private static ApiLine? Parse(TextLine line, Compilation compilation)
    {
        var words = WordsOf(line);
        if (words.Count == 0)
            return null;

        var isOptional = words.Count > 2 && IsWord(words[words.Count - 1], Markers.OptionalApi);
        var fact = Facts.FirstOrDefault(candidate => IsWord(words[0], candidate.ToString()));
        var id = string.Concat(words.Take(words.Count - (isOptional ? 1 : 0)).Skip(1));
        if (ProblemOfForm(words[0], fact, id) is { } malformed)
            return new(line, fact, [], malformed);

        var symbols = Resolve(id, compilation);
        if (symbols.Count > 0 || isOptional)
            return new(line, fact, symbols);

        var advice = $"correct the id, or end the line with '{Markers.OptionalApi}'";
        return new(line, fact, symbols, $"names '{id}', which this project cannot see; {advice}");
    }

    private static List<string> WordsOf(TextLine line)
    {
        var words = line.ToString().TrimStart('\uFEFF').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

        // An id can hold a '#' itself, as in #ctor, so a comment starts a word.
        return [.. words.TakeWhile(word => word[0] != '#')];
    }

    private static bool IsWord(string word, string expected) =>
        word.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static string? ProblemOfForm(string firstWord, ApiFacts fact, string id)
    {
        if (fact == ApiFacts.None)
            return $"starts with '{firstWord}'; start it with {string.Join(", ", Facts)}, or # for a comment";
        if (id is not ['M' or 'P' or 'F' or 'T', ':', _, ..])
            return $"has no documentation id; write one such as {MethodExample}";
        if (id[0] == 'T' && fact != ApiFacts.RejectsBom)
            return $"names a type; give {fact} to a method, property or field";

        return null;
    }

    private static List<ISymbol> Resolve(string id, Compilation compilation)
    {
        try
        {
            var dot = id.LastIndexOf('.');
            var isBareMethod = id[0] == 'M' && id.IndexOf('(') < 0 && dot > 2;
            if (isBareMethod)
                return OverloadsOf(id, dot, compilation);

            return [.. DocumentationCommentId.GetSymbolsForDeclarationId(id, compilation)];
        }
        catch (Exception malformed) when (malformed is not OperationCanceledException)
        {
            // The compiler's parser throws on some malformed ids. They name nothing, which is reported.
            return [];
        }
    }

    /// <summary>A method's id without parameters stands for all its overloads.</summary>
    private static List<ISymbol> OverloadsOf(string id, int lastDot, Compilation compilation)
    {
        var typeId = 'T' + id.Substring(1, lastDot - 1);
        var name = id.Substring(lastDot + 1).Split('`')[0].Replace('#', '.');
        var types = DocumentationCommentId.GetSymbolsForDeclarationId(typeId, compilation).OfType<ITypeSymbol>();
        return [.. types.SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>()];
    }
}
