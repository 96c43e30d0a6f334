namespace EncodingAnalyzers.Tracing;

/// <summary>Why a list of sources or uses is incomplete.</summary>
internal enum Gap
{
    None,
    Unknown,

    /// <summary>Code outside the compilation takes part.</summary>
    Outside,
    OutOfReach,
}

/// <param name="Value">Where the value was copied from.</param>
/// <param name="ElementVia">
/// The loop, index or LINQ call that took the value out of <paramref name="Value"/>, if it is an element.
/// </param>
internal sealed record Source(Value Value, IOperation? ElementVia = null);

/// <summary>One step backwards: the expressions that a value was copied from.</summary>
internal sealed class Sources
{
    public List<Source> Items { get; } = [];

    public Gap Gap { get; private set; }

    /// <summary>
    /// Whether they were gathered from all the stores into a member, or all the implementations of one, without knowing
    /// which applies.
    /// </summary>
    public bool AreShared { get; set; }

    /// <summary>Whether a gap is answer enough for the asker, which spares the search for callers and stores.</summary>
    public bool EndsAtGap { get; init; }

    public bool IsSettled => EndsAtGap && Gap != Gap.None;

    public static Sources Of(Value at, params IEnumerable<IOperation?> operations)
    {
        var sources = new Sources();
        foreach (var operation in operations)
        {
            if (operation is not null)
                sources.Add(at.With(operation));
        }

        return sources;
    }

    public Sources Add(Value value, IOperation? elementVia = null)
    {
        Items.Add(new(value, elementVia));
        return this;
    }

    public Sources Leave(Gap gap)
    {
        if (gap > Gap)
            Gap = gap;
        return this;
    }
}
