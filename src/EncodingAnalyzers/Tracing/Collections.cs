namespace EncodingAnalyzers.Tracing;

/// <summary>Follows a value that is put into a list, dictionary or array to the places that take elements out of it.</summary>
internal static class Collections
{
    public static IEnumerable<Value> TakenOutAgain(this Inquiry inquiry, Use use)
    {
        var container = use.Consumer switch
        {
            ISimpleAssignmentOperation store when store.Value == use.Operation => store.Target.AsElementAccess()?.Sequence,
            IInvocationOperation { TargetMethod.Name: "Add" or "TryAdd" or "Enqueue" or "Push", Arguments: [.., var last] } add when last.Value == use.Operation => add.Instance,
            _ => null,
        };
        if (container.Variable() is not { } variable || container!.Type.ElementType() is not { IsReferenceType: true }) return [];

        var references = container is IMemberReferenceOperation ? inquiry.Program.ReferencesTo(variable, inquiry.Cancellation) ?? [] : inquiry.Program.AccessesAround(container).Reads(variable);
        return references.SelectMany(reference => inquiry.ElementsRead(new(new(reference.WithConversions())))).Select(element => new Value(element));
    }

    /// <summary>The expressions that hold an element which this use of a collection takes out.</summary>
    public static IEnumerable<IOperation> ElementsRead(this Inquiry inquiry, Use collection)
    {
        IEnumerable<IOperation> Reads(ISymbol? variable) => variable is null ? [] : inquiry.Program.AccessesAround(collection.Operation).Reads(variable);

        if (collection.Consumer is IForEachLoopOperation loop) return Reads(loop.LoopControlVariable.Variable());
        if (collection.Consumer.AsElementAccess()?.Sequence == collection.Operation) return collection.AsElementStore() is null ? [collection.Consumer!] : [];
        return collection is not { IsSubject: true, Call: { } call } ? [] : call.Name switch
        {
            "GetValueOrDefault" or "Dequeue" or "Pop" or "Peek" => [call.Operation],
            "TryGetValue" or "TryDequeue" or "TryPop" => Reads(call.Arguments.LastOrDefault()?.Value.DescendantsAndSelf().Select(OperationFacts.Variable).FirstOrDefault(found => found is not null)),
            _ => call.Arguments.Select(argument => argument.Value.AsDelegateTarget()).OfType<IAnonymousFunctionOperation>().SelectMany(lambda => Reads(lambda.Symbol.Parameters.FirstOrDefault())),
        };
    }
}
