namespace EncodingAnalyzers.Facts.Clues;

/// <summary>A second fact in the code, which cannot be right if the lossy step is.</summary>
/// <param name="Claim">What the other code says or does, as the end of a sentence about it.</param>
/// <param name="Place">The other code.</param>
internal sealed record Contradiction(string Claim, IOperation Place);
