namespace EncodingAnalyzers.Facts.Clues;

/// <summary>How sure it is that a step gets the input that breaks it, from least to most.</summary>
internal enum OriginKind
{
    /// <summary>Constants that fit, digits, hex, escaped or guarded text.</summary>
    Safe,
    Unknown,

    /// <summary>From callers or other code that cannot be seen.</summary>
    Open,

    /// <summary>From a person, a request, a response, a file or a database.</summary>
    Outside,

    /// <summary>A constant that does not fit, a digest, ciphertext.</summary>
    Failing,
}

/// <summary>Where the input of a lossy step comes from.</summary>
/// <param name="Kind">How sure it is that the input breaks the step.</param>
/// <param name="BreaksOn">The input that does.</param>
/// <param name="Source">What the input comes from, as part of a sentence.</param>
/// <param name="Place">The code that makes it.</param>
internal sealed record Origin(OriginKind Kind, BreakingInput BreaksOn, string Source, IOperation Place)
{
    public Sign Sign { get; init; }

    /// <summary>Whether it comes through another file or through callers, whose code may check or choose it.</summary>
    public bool IsDistant { get; init; }

    /// <summary>The code holds the value that breaks it.</summary>
    public static Origin InCode(IOperation place, BreakingInput breaksOn) =>
        new(OriginKind.Failing, breaksOn, "the code itself", place);

    public static Origin Unknown(IOperation place, BreakingInput breaksOn) =>
        new(OriginKind.Unknown, breaksOn, "code that cannot be followed", place);

    public static Origin Safe(IOperation place, BreakingInput breaksOn) =>
        new(OriginKind.Safe, breaksOn, "values that fit", place);

    /// <summary>The origin that says most for a bug; null if there is none.</summary>
    public static Origin? Strongest(IEnumerable<Origin> origins) =>
        origins
            .OrderByDescending(origin => origin.Kind != OriginKind.Safe)
            .ThenByDescending(origin => origin.Sign == Sign.None)
            .ThenByDescending(origin => origin.Kind)
            .ThenBy(origin => origin.IsDistant)
            .FirstOrDefault();

    public Origin SeenFrom(IOperation step) => this with { IsDistant = IsDistant || !Place.IsInFileOf(step) };

    /// <summary>Adds a sign, unless there is one already.</summary>
    public Origin With(Sign sign) => Sign == Sign.None ? this with { Sign = sign } : this;
}
