namespace EncodingAnalyzers.CodeFixes.Flow;

// From a store or a return to the places that read the value again.
internal sealed partial class Spread
{
    private void Return(IOperation value)
    {
        if (value.EnclosingFunction() is IAnonymousFunctionOperation lambda)
            Add(lambda.ReceivingCall()?.Operation);
        else if (value.EnclosingSymbol() is IMethodSymbol method)
            AddReads(method.AssociatedSymbol ?? method, value);
    }

    private void Store(IOperation target)
    {
        if (target is IPropertyReferenceOperation { Property.IsIndexer: true } or IArrayElementReferenceOperation)
        {
            Fill(target.ChildOperations.First());
            return;
        }

        var isTaken = target is IMemberReferenceOperation;
        var variables = isTaken ? [target] : target.DescendantsAndSelf();
        foreach (var variable in variables.Select(OperationFacts.Variable).OfType<ISymbol>())
            AddReads(variable, target);

        if (followsProducts && isTaken)
            Fill(target.Subject());
        if (target.Variable() is IParameterSymbol { RefKind: not RefKind.None } result)
            solution.ArgumentsFor(result).ToList().ForEach(Fill);
    }

    /// <summary>The value is put into a container, and so is in all that names or wraps that container.</summary>
    private void Fill(IOperation? target)
    {
        if (target.WithoutConversions() is not { } container || container.Type.IsString())
            return;
        if (container is IDeclarationExpressionOperation declaration)
            container = declaration.Expression;
        if (container is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver })
            container = BeingInitialized(container);

        Add(container);
        if (container.Variable() is { } variable && variable.IsInSource())
        {
            if (!filled.Add(variable))
                return;
            AddReads(variable, container);
            solution.ValuesOf(variable, container).ToList().ForEach(Fill);
        }
        else if (WrappedBy(container) is { } inner)
        {
            Fill(inner);
        }
    }

    private static IOperation BeingInitialized(IOperation receiver) =>
        receiver.Ancestors().FirstOrDefault(parent => parent is IObjectOrCollectionInitializerOperation)?.Parent
        ?? receiver;

    /// <summary>The stream under a writer, the builder in a chain of appends, or the owner of a collection.</summary>
    private IOperation? WrappedBy(IOperation container)
    {
        if (container is IAwaitOperation awaited)
            return awaited.Operation;

        var inner = container.Subject();
        return inner is not null && (followsProducts || inner.Type.IsMutableContainer()) ? inner : null;
    }

    private void AddReads(ISymbol variable, IOperation near)
    {
        if (variable is not IParameterSymbol && !variable.IsInSource())
            return;

        var isMember = variable is not (ILocalSymbol or IParameterSymbol);
        if (isMember && solution.IsTooCommon(variable))
            IsComplete = false;
        else
            AddAll(solution.ReadsOf(variable, near));
    }
}
