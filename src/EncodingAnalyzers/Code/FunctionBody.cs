namespace EncodingAnalyzers.Code;

/// <summary>The body of a method, accessor, local function or lambda, and what it returns.</summary>
internal sealed class FunctionBody(IOperation declaration)
{
    private List<IOperation>? results;

    /// <summary>Null for an abstract or extern method and for an automatic accessor.</summary>
    public IBlockOperation? Block { get; } =
        declaration switch
        {
            IMethodBodyBaseOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            IAnonymousFunctionOperation lambda => lambda.Body,
            _ => declaration as IBlockOperation,
        };

    /// <summary>The values returned or yielded.</summary>
    public List<IOperation> Results => results ??= FindResults();

    /// <summary>The result of a body that does nothing but return it.</summary>
    public IOperation? SoleExpression =>
        Block?.Operations is [IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } result }]
            ? result.WithoutConversions()
            : null;

    private List<IOperation> FindResults()
    {
        var found = new List<IOperation>();
        var pending = new Stack<IOperation>(Block is null ? [] : [Block]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is IReturnOperation { ReturnedValue: { } result })
            {
                found.Add(result);
            }
            else if (next.Type is null && !next.IsFunction())
            {
                // An expression holds no return, except inside a lambda.
                foreach (var child in next.ChildOperations)
                    pending.Push(child);
            }
        }

        return found;
    }
}
