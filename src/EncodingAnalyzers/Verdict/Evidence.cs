namespace EncodingAnalyzers.Verdict;

/// <summary>What a rule knows about a lossy step.</summary>
/// <param name="Origin">Where its input comes from.</param>
/// <param name="Fate">What becomes of its result.</param>
/// <param name="Contradiction">Other code that cannot be right if the step is.</param>
internal sealed record Evidence(Origin Origin, Fate Fate, Contradiction? Contradiction = null)
{
    /// <summary>For a step that is wrong as it is written, whatever surrounds it.</summary>
    public static Evidence InCode(IOperation step, BreakingInput breaksOn) =>
        new(Origin.InCode(step, breaksOn), Fate.KeptAt(step));

    /// <summary>The same for a step that gives a value, which is followed to its fate.</summary>
    public static Evidence InCode(Inquiry inquiry, IOperation step, BreakingInput breaksOn) =>
        new(Origin.InCode(step, breaksOn), inquiry.FateOf(step, breaksOn));
}
