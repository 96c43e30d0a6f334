using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.Flow;

/// <summary>Where each word stands in a file. Reading the text is many times cheaper than walking the syntax tree.</summary>
internal sealed class IdentifierIndex
{
    // An editor keeps unchanged trees between compilations, so their indexes are reused; the table holds them weakly.
    private static readonly ConditionalWeakTable<SyntaxTree, IdentifierIndex> Indexes = new();

    private readonly HashSet<int> hashes = [];

    private IdentifierIndex(SourceText source)
    {
        var hash = 0;
        foreach (var unit in source.ToString())
        {
            if (IsWordPart(unit))
            {
                hash = Mix(hash, unit);
            }
            else if (hash != 0)
            {
                hashes.Add(hash);
                hash = 0;
            }
        }

        hashes.Add(hash);
    }

    /// <summary>The tokens of the tree that are spelled like the word.</summary>
    public static IEnumerable<SyntaxToken> Find(SyntaxTree tree, string word, CancellationToken cancellation)
    {
        var index = Indexes.GetValue(tree, key => new IdentifierIndex(key.GetText(cancellation)));
        if (word.Length == 0 || !index.hashes.Contains(word.Aggregate(0, Mix))) yield break;

        var text = tree.GetText(cancellation).ToString();
        var root = tree.GetRoot(cancellation);
        for (var at = text.IndexOf(word, StringComparison.Ordinal); at >= 0; at = text.IndexOf(word, at + word.Length, StringComparison.Ordinal))
        {
            var end = at + word.Length;
            if ((at > 0 && IsWordPart(text[at - 1])) || (end < text.Length && IsWordPart(text[end]))) continue;
            var token = root.FindToken(at);
            if (token.Span.End == end && token.ValueText == word) yield return token;
        }
    }

    private static bool IsWordPart(char unit) => (uint)((unit | 0x20) - 'a') < 26 || (uint)(unit - '0') < 10 || unit == '_' || (unit > 127 && !char.IsWhiteSpace(unit));

    private static int Mix(int hash, char unit) => unchecked((hash * 31) + unit);
}
