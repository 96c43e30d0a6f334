using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Flow;

/// <summary>Which files spell which words. Reading the text is many times cheaper than walking the syntax trees.</summary>
internal sealed class IdentifierIndex(Compilation compilation)
{
    // Indexing all words costs about as much as this many searches for one, and most projects need fewer.
    private const int MaxPlainSearches = 12;

    // An editor keeps unchanged trees between compilations, so their words are reused; the table holds them weakly.
    private static readonly ConditionalWeakTable<SyntaxTree, int[]> WordsByFile = new();

    // One entry for each word of each file, chained by word. A list for each word would cost many small objects.
    private readonly Dictionary<int, int> lastEntry = [];
    private readonly List<int> previousEntry = [];
    private readonly List<SyntaxTree> fileOfEntry = [];
    private readonly Dictionary<string, List<SyntaxTree>> answers = [];

    /// <summary>The tokens of the tree that are spelled like the word.</summary>
    public static IEnumerable<SyntaxToken> Find(SyntaxTree tree, string word, CancellationToken cancellation)
    {
        if (word.Length == 0) yield break;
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

    /// <summary>The files that may spell the word, in the compilation's order.</summary>
    public IReadOnlyList<SyntaxTree> FilesWith(string word, CancellationToken cancellation)
    {
        lock (answers)
        {
            if (answers.TryGetValue(word, out var files)) return files;
            return answers[word] = answers.Count < MaxPlainSearches ? [.. compilation.SyntaxTrees.Where(file => file.GetText(cancellation).ToString().Contains(word))] : LookUp(word);
        }
    }

    private List<SyntaxTree> LookUp(string word)
    {
        if (fileOfEntry.Count == 0) IndexAll();
        var files = new List<SyntaxTree>();
        for (var entry = lastEntry.TryGetValue(word.Aggregate(0, Mix), out var last) ? last : -1; entry >= 0; entry = previousEntry[entry]) files.Add(fileOfEntry[entry]);
        return files;
    }

    private void IndexAll()
    {
        var scratch = new HashSet<int>();
        foreach (var file in compilation.SyntaxTrees.Reverse())
        {
            foreach (var word in WordsByFile.GetValue(file, key => Words(key.GetText().ToString(), scratch)))
            {
                previousEntry.Add(lastEntry.TryGetValue(word, out var previous) ? previous : -1);
                lastEntry[word] = fileOfEntry.Count;
                fileOfEntry.Add(file);
            }
        }
    }

    private static int[] Words(string text, HashSet<int> hashes)
    {
        hashes.Clear();
        var hash = 0;
        foreach (var unit in text)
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
        return hashes.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordPart(char unit) => (uint)((unit | 0x20) - 'a') < 26 || (uint)(unit - '0') < 10 || unit == '_' || (unit > 127 && !char.IsWhiteSpace(unit));

    private static int Mix(int hash, char unit) => unchecked((hash * 31) + unit);
}
