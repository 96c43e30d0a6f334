namespace EncodingAnalyzers.Facts.Patterns;

internal enum PatternFaultKind
{
    FiveDigitEscape,
    PairInClass,
    QuantifiedPair,

    /// <summary>A negated class that lists the BMP around the surrogates, and so matches each half.</summary>
    NegatedBmp,

    /// <summary>A negated class that lists every char, and so matches nothing.</summary>
    NegatedEverything,
}

/// <param name="Kind">What is wrong.</param>
/// <param name="Start">Where the faulty part of the pattern starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Atom">The class or char that it is in.</param>
internal sealed record PatternFault(PatternFaultKind Kind, int Start, int End, PatternAtom Atom);
