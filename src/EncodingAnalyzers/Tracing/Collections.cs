namespace EncodingAnalyzers.Tracing;

/// <summary>
/// Follows a value that is put into a list, dictionary or array to the places that take elements out of it.
/// </summary>
internal static class Collections
{
    public static IEnumerable<Value> TakenOutAgain(this Inquiry inquiry, Use use)
    {
        if (ContainerOf(use) is not { } container || container.Variable() is not { } variable)
            return [];
        if (container.Type.ElementType() is not { IsReferenceType: true })
            return [];

        var references =
            container is IMemberReferenceOperation
                ? inquiry.Program.ReferencesTo(variable, inquiry.Cancellation) ?? []
                : inquiry.Program.AccessesAround(container).Reads(variable);
        var uses = references.Select(reference => new Use(new(reference.WithConversions())));
        return uses.SelectMany(inquiry.ElementsRead).Select(element => new Value(element));
    }

    /// <summary>The expressions that hold an element which this use of a collection takes out.</summary>
    public static IEnumerable<IOperation> ElementsRead(this Inquiry inquiry, Use collection)
    {
        if (collection.Consumer is IForEachLoopOperation loop)
            return Reads(loop.LoopControlVariable.Variable());
        if (collection.Consumer.AsElementAccess()?.Sequence == collection.Operation)
            return collection.AsElementStore() is null ? [collection.Consumer!] : [];
        if (collection is not { IsSubject: true, Call: { } call })
            return [];
        if (call.Is(Apis.ElementAsResult))
            return [call.Operation];
        if (call.Is(Apis.ElementAsOutArgument))
            return Reads(VariableInLastArgument(call));

        var functions = call.Arguments.Select(argument => argument.Value.AsDelegateTarget());
        return functions
            .OfType<IAnonymousFunctionOperation>()
            .SelectMany(lambda => Reads(lambda.Symbol.Parameters.FirstOrDefault()));

        IEnumerable<IOperation> Reads(ISymbol? variable) =>
            variable is null ? [] : inquiry.Program.AccessesAround(collection.Operation).Reads(variable);
    }

    /// <summary>The collection that the use puts the value into.</summary>
    private static IOperation? ContainerOf(Use use)
    {
        if (use.Consumer is ISimpleAssignmentOperation store && store.Value == use.Operation)
            return store.Target.AsElementAccess()?.Sequence;
        if (use.Consumer is not IInvocationOperation { Arguments: [.., var last] } call)
            return null;

        return call.Uses(Apis.AddingOne) && last.Value == use.Operation ? call.Instance : null;
    }

    private static ISymbol? VariableInLastArgument(Call call)
    {
        var parts = call.Arguments.LastOrDefault()?.Value.DescendantsAndSelf();
        return parts?.Select(OperationFacts.Variable).FirstOrDefault(variable => variable is not null);
    }
}
