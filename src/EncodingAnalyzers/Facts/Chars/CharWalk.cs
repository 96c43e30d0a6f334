namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Code that takes the chars of a text one at a time.</summary>
/// <param name="Driver">The loop, or the LINQ call, that does so.</param>
/// <param name="Text">The text.</param>
/// <param name="Index">The variable that holds the position, in a walk by index.</param>
internal sealed record CharWalk(IOperation Driver, Value Text, ISymbol? Index = null)
{
    /// <summary>Whether one char is taken, with no loop. <see cref="Driver"/> is then its index.</summary>
    public bool IsSingle { get; init; }
}
