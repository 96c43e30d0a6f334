using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Code;

/// <summary>Which files spell which words. Reading the text is far cheaper than walking the syntax trees.</summary>
internal sealed class IdentifierIndex
{
    private const int GroupSize = 64;
    private const int SlotBits = 13;

    private readonly SyntaxTree[] files;

    // A Bloom filter for each file. Those of a group lie side by side, a bit each, so that one lookup asks them all.
    private readonly ulong[][] groups;

    public IdentifierIndex(SyntaxTree[] files, CancellationToken cancellation)
    {
        this.files = files;
        groups = new ulong[(files.Length + GroupSize - 1) / GroupSize][];
        for (var at = 0; at < files.Length; at++)
        {
            var slots = groups[at / GroupSize] ??= new ulong[1 << SlotBits];
            AddWords(files[at].GetText(cancellation).ToString(), slots, 1UL << (at % GroupSize));
        }
    }

    /// <summary>The tokens of the tree that are spelled like the word.</summary>
    public static IEnumerable<SyntaxToken> Find(SyntaxNode scope, string word, CancellationToken cancellation)
    {
        if (word.Length == 0)
            yield break;

        var text = scope.SyntaxTree.GetText(cancellation).ToString();
        var span = scope.Span;
        var end = span.Start;
        while (true)
        {
            var at = text.IndexOf(word, end, span.End - end, StringComparison.Ordinal);
            if (at < 0)
                yield break;

            end = at + word.Length;
            if (!IsWholeWord(text, at, end) || IsLinkInDocumentation(text, end))
                continue;

            var token = scope.FindToken(at);
            if (token.Span.End == end && token.ValueText == word)
                yield return token;
        }
    }

    /// <summary>The files that may spell the word, in the compilation's order.</summary>
    public List<SyntaxTree> FilesWith(string word)
    {
        var hash = 0u;
        foreach (var unit in word)
            hash = Mix(hash, unit);

        var found = new List<SyntaxTree>();
        for (var group = 0; group < groups.Length; group++)
        {
            var at = group * GroupSize;
            var bits = groups[group][FirstSlot(hash)] & groups[group][SecondSlot(hash)];
            for (; bits != 0; bits >>= 1, at++)
            {
                if ((bits & 1) != 0)
                    found.Add(files[at]);
            }
        }

        return found;
    }

    [MethodImpl(Hot.Path)]
    private static void AddWords(string text, ulong[] slots, ulong file)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if (!IsWordPart(text[at]))
                continue;
            var hash = 0u;
            for (; at < text.Length && IsWordPart(text[at]); at++)
                hash = Mix(hash, text[at]);
            slots[FirstSlot(hash)] |= file;
            slots[SecondSlot(hash)] |= file;
        }
    }

    private static bool IsWholeWord(string text, int start, int end)
    {
        var continuesWord = start > 0 && IsWordPart(text[start - 1]);
        var isContinued = end < text.Length && IsWordPart(text[end]);
        return !continuesWord && !isContinued;
    }

    /// <summary>No name in code is followed by a quote, as the one in <c>cref="Name"</c> is.</summary>
    private static bool IsLinkInDocumentation(string text, int end) => end < text.Length && text[end] == '"';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordPart(char unit) => IsAsciiWordPart(unit) || (unit > 127 && !char.IsWhiteSpace(unit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAsciiWordPart(char unit) =>
        (uint)((unit | 0x20) - 'a') < 26 || (uint)(unit - '0') < 10 || unit == '_';

    private static uint Mix(uint hash, char unit) => unchecked((hash * 31) + unit);

    private static uint FirstSlot(uint hash) => unchecked(hash * 0x9E3779B1) >> (32 - SlotBits);

    private static uint SecondSlot(uint hash) => unchecked(hash * 0x85EBCA6B) >> (32 - SlotBits);
}
