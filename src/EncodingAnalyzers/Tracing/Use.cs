namespace EncodingAnalyzers.Tracing;

/// <summary>A place where a value stops being copied and something is done with it.</summary>
/// <param name="Value">The expression that holds the value there.</param>
/// <param name="Gap">Set when the value goes on where it cannot be followed.</param>
internal sealed record Use(Value Value, Gap Gap = Gap.None)
{
    public IOperation Operation => Value.Operation;

    /// <summary>The call, member access, operator or statement that takes the value.</summary>
    public IOperation? Consumer =>
        Gap == Gap.None ? (Operation.Parent as IArgumentOperation ?? Operation).Parent : null;

    public Call? Call => Call.From(Consumer);

    /// <summary>Null when the value is not an argument.</summary>
    public IParameterSymbol? Parameter => Gap == Gap.None ? (Operation.Parent as IArgumentOperation)?.Parameter : null;

    /// <summary>Whether the consumer is a member called on the value.</summary>
    public bool IsSubject => Consumer?.Subject() == Operation;
}
