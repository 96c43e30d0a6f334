namespace EncodingAnalyzers.Knowledge;

/// <summary>A row of <see cref="Words"/>: words that say the same thing when they are part of a name.</summary>
/// <param name="words">The words in small letters, parted by spaces.</param>
internal sealed class WordList(string words)
{
    public IReadOnlyList<string> All { get; } = words.Split(' ');
}
