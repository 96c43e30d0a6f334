namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Finds what a value is held against.</summary>
internal static class Comparisons
{
    /// <summary>A helper that compares two of its parameters holds the value only against what the same call gives.</summary>
    public static IEnumerable<IOperation> Counterparts(Spread spread, Use use) =>
        Destinations.Counterparts(use).SelectMany(other => GivenBeside(spread, use.Operation, other) ?? [other]);

    private static List<IOperation>? GivenBeside(Spread spread, IOperation value, IOperation other)
    {
        if (AsGiven(value) is not { } own || AsGiven(other) is not { } counterpart)
            return null;

        var given = spread
            .Places.Select(place => place.Parent)
            .Where(argument => IsArgumentFor(own, argument))
            .SelectMany(argument => argument!.Parent!.ChildOperations)
            .Where(argument => IsArgumentFor(counterpart, argument))
            .Select(argument => ((IArgumentOperation)argument).Value)
            .ToList();
        return given.Count > 0 ? given : null;
    }

    private static bool IsArgumentFor(IParameterSymbol parameter, IOperation? operation) =>
        operation is IArgumentOperation argument
        && SymbolEqualityComparer.Default.Equals(argument.Parameter, parameter);

    /// <summary>The parameter that an expression reads, if nothing in its function assigns to it.</summary>
    private static IParameterSymbol? AsGiven(IOperation value)
    {
        if (value.WithoutConversions() is not IParameterReferenceOperation { Parameter: var parameter })
            return null;

        var targets = value.EnclosingFunction().Descendants().OfType<IAssignmentOperation>();
        var isAssigned = targets.Any(store =>
            SymbolEqualityComparer.Default.Equals(store.Target.Variable(), parameter)
        );
        return isAssigned ? null : parameter;
    }
}
