namespace EncodingAnalyzers.Knowledge;

/// <summary>A row of <see cref="Words"/>: words that say the same thing when they are part of a name.</summary>
/// <param name="words">The words in small letters, parted by spaces.</param>
internal sealed class WordList(string words)
{
    public IReadOnlyList<string> All { get; } = words.Split(' ');

    /// <summary>The words of a name, in small letters.</summary>
    public static List<string> Split(string name)
    {
        var found = new List<string>();
        var start = 0;
        for (var at = 1; at <= name.Length; at++)
        {
            if (!IsEdge(name, at))
                continue;
            if (IsLetter(name[start]))
                found.Add(name.Substring(start, at - start).ToLowerInvariant());

            start = at;
        }

        return found;
    }

    /// <summary>Whether one of the words is a whole word of the name.</summary>
    public bool IsIn(string name)
    {
        for (var at = 0; at < name.Length; at++)
        {
            if (IsEdge(name, at) && StartsAt(name, at))
                return true;
        }

        return false;
    }

    public bool Ends(string name) => All.Any(word => IsAt(name, name.Length - word.Length, word));

    public bool HasOrHasPlural(string? word) => All.Any(each => word == each || word == each + "s");

    private bool StartsAt(string name, int at)
    {
        for (var next = 0; next < All.Count; next++)
        {
            if (IsAt(name, at, All[next]))
                return true;
        }

        return false;
    }

    private static bool IsAt(string name, int at, string word)
    {
        var end = at + word.Length;
        if (at < 0 || end > name.Length)
            return false;

        return IsEdge(name, at)
            && IsEdge(name, end)
            && string.Compare(name, at, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0;
    }

    /// <summary>Words part at anything but a letter, at a hump, and before the last of several capitals.</summary>
    private static bool IsEdge(string name, int at)
    {
        if (at == 0 || at == name.Length)
            return true;
        if (!IsLetter(name[at - 1]) || !IsLetter(name[at]))
            return true;
        if (IsSmall(name[at]))
            return false;

        return IsSmall(name[at - 1]) || (at + 1 < name.Length && IsSmall(name[at + 1]));
    }

    private static bool IsSmall(char unit) => unit is >= 'a' and <= 'z';

    private static bool IsLetter(char unit) => IsSmall(unit) || unit is >= 'A' and <= 'Z';
}
