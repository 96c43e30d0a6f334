namespace EncodingAnalyzers.Tracing;

/// <summary>An expression, together with the helper calls through which the search reached it.</summary>
/// <remarks>
/// A class, since the framework's collections and LINQ come compiled for classes, and are compiled at run time for each
/// struct.
/// </remarks>
internal sealed record Value(IOperation Operation, Frame? Frame = null)
{
    public Value With(IOperation operation) => new(operation, Frame);

    /// <summary>
    /// Whether it is in the file of a place, or in a helper that the place calls. What a caller elsewhere passes may
    /// have been checked unseen.
    /// </summary>
    public bool IsNear(IOperation place) => Frame is not null || Operation.IsInFileOf(place);

    public bool Equals(Value? other) => Operation == other?.Operation && Frame == other.Frame;

    public override int GetHashCode() => Operation.GetHashCode() ^ (Frame?.Site.GetHashCode() ?? 0);
}

/// <summary>One call into a helper. It ties the helper's parameters and result to that call alone.</summary>
internal sealed record Frame(IOperation Site, IMethodSymbol Method, Frame? Caller)
{
    public int Depth { get; } = (Caller?.Depth ?? 0) + 1;

    /// <summary>
    /// The frame in which this method runs, looking outwards since lambdas and local functions capture parameters.
    /// </summary>
    public Frame? Running(ISymbol? method) => Method.IsSameAs(method) ? this : Caller?.Running(method);

    /// <summary>The same calls as seen from inside the outermost helper.</summary>
    public Frame? WithoutOutermost() => Caller is null ? null : new(Site, Method, Caller.WithoutOutermost());

    /// <summary>The same calls, with the method that they start in cut off from its own callers.</summary>
    public static Frame? Isolated(IOperation place, Frame? frame)
    {
        if (frame is not null)
            return new(frame.Site, frame.Method, Isolated(frame.Site, frame.Caller));

        return place.EnclosingSymbol() is IMethodSymbol method ? new(place.Root(), method, null) : null;
    }
}
