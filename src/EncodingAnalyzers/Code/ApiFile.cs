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
    private const string Name = "EncodingAnalyzers.apis.txt";
    private const string Optional = "optional";

    private static readonly ApiFacts[] Facts = [ApiFacts.BinaryData, ApiFacts.AsciiText, ApiFacts.RejectsBom];

    public static IEnumerable<ApiLine> Read(AdditionalText file, Compilation compilation, CancellationToken cancellation) =>
        file.Path.EndsWith(Name, StringComparison.OrdinalIgnoreCase) && file.GetText(cancellation) is { } text
            ? text.Lines.Select(line => Parse(line, compilation)).OfType<ApiLine>()
            : [];

    private static ApiLine? Parse(TextLine line, Compilation compilation)
    {
        // An id can hold a '#' itself, as in #ctor, so a comment starts a word.
        var words = line.ToString().TrimStart('\uFEFF').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word[0] != '#').ToList();
        if (words.Count == 0) return null;

        var isOptional = words.Count > 2 && words[words.Count - 1].Equals(Optional, StringComparison.OrdinalIgnoreCase);
        var fact = Facts.FirstOrDefault(candidate => words[0].Equals(candidate.ToString(), StringComparison.OrdinalIgnoreCase));
        var id = string.Concat(words.Take(words.Count - (isOptional ? 1 : 0)).Skip(1));
        if (fact == ApiFacts.None) return new(line, fact, [], $"starts with '{words[0]}'; start it with {string.Join(", ", Facts)}, or # for a comment");
        if (id is not ['M' or 'P' or 'F' or 'T', ':', _, ..]) return new(line, fact, [], "has no documentation id; write one such as M:Shop.Vault.Seal(System.Byte[])");
        if (id[0] == 'T' && fact != ApiFacts.RejectsBom) return new(line, fact, [], $"names a type; give {fact} to a method, property or field");

        var symbols = Resolve(id, compilation);
        return new(line, fact, symbols, symbols.Count > 0 || isOptional ? null : $"names '{id}', which this project cannot see; correct the id, or end the line with '{Optional}'");
    }

    /// <summary>A method's id without parameters stands for all its overloads.</summary>
    private static List<ISymbol> Resolve(string id, Compilation compilation)
    {
        try
        {
            var dot = id.LastIndexOf('.');
            return id[0] == 'M' && id.IndexOf('(') < 0 && dot > 2
                ? [.. DocumentationCommentId.GetSymbolsForDeclarationId($"T{id.Substring(1, dot - 1)}", compilation).OfType<ITypeSymbol>()
                    .SelectMany(type => type.GetMembers(id.Substring(dot + 1).Split('`')[0].Replace('#', '.'))).OfType<IMethodSymbol>()]
                : [.. DocumentationCommentId.GetSymbolsForDeclarationId(id, compilation)];
        }
        catch (Exception malformed) when (malformed is not OperationCanceledException)
        {
            // The compiler's parser throws on some malformed ids. They name nothing, which is reported.
            return [];
        }
    }
}
