namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>
/// A guard is recognised by supposing that the bad value is there, and seeing whether the code can still get past.
/// This names the unit supposed to lie in the range, or the sequence supposed to hold such a unit.
/// </summary>
internal sealed record Supposition(UnitRange Range)
{
    public Func<IOperation, bool> IsUnit { get; init; } = _ => false;

    public Func<IOperation, bool> IsSequence { get; init; } = _ => false;

    /// <summary>The same range, supposed for each unit that a loop or a lambda takes from the sequence.</summary>
    public Supposition ForUnits(Func<IOperation, bool> isUnit) => new(Range) { IsUnit = isUnit };

    /// <summary>Whether the operation is the supposed sequence, or a view of it.</summary>
    public bool Holds(IOperation? operation)
    {
        operation = operation.WithoutConversions();
        while (operation.Uses(Apis.ViewOfUnits))
            operation = operation.Subject().WithoutConversions();

        return operation is not null && IsSequence(operation);
    }
}
