namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>The ways in which a statement can end.</summary>
[Flags]
internal enum Outcome
{
    None = 0,
    Completes = 1,
    Continues = 2,
    Breaks = 4,
    Throws = 8,
    ReturnsTrue = 16,
    ReturnsFalse = 32,
    Returns = ReturnsTrue | ReturnsFalse,
}
