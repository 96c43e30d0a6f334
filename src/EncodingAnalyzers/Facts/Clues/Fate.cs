namespace EncodingAnalyzers.Facts.Clues;

/// <summary>How much it matters that a result is damaged, from least to most.</summary>
internal enum FateKind
{
    /// <summary>Compared with ASCII, parsed, measured, overwritten, or lost later anyway.</summary>
    Inspected,

    /// <summary>Quoted in a log or an exception.</summary>
    Logged,

    /// <summary>It steers a branch, and no text is made of it.</summary>
    Decides,

    /// <summary>Only pieces are picked out of it, which the damage may miss.</summary>
    Picked,
    Shown,

    /// <summary>Stored, sent, or handed to code that cannot be seen.</summary>
    Kept,

    /// <summary>It gets an ellipsis, which shows that it is prose.</summary>
    Abridged,

    /// <summary>A hash, a key, a path or a credential.</summary>
    Identity,
    Throws,
}

/// <summary>What becomes of the result of a lossy step.</summary>
/// <param name="Kind">How much that matters.</param>
/// <param name="Outcome">What happens to the result, as the end of a sentence.</param>
/// <param name="Place">The code that does so.</param>
internal sealed record Fate(FateKind Kind, string Outcome, IOperation Place)
{
    public static Fate KeptAt(IOperation place) => new(FateKind.Kept, "is used by", place);

    public static Fate ThrowsAt(IOperation place) => new(FateKind.Throws, "is an exception at", place);
}
