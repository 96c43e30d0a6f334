namespace EncodingAnalyzers.Flow;

/// <summary>The body of a method, accessor, local function or lambda, and what it returns.</summary>
internal sealed class FunctionBody
{
    public FunctionBody(IOperation declaration)
    {
        Block = declaration switch
        {
            IMethodBodyBaseOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            IAnonymousFunctionOperation lambda => lambda.Body,
            _ => declaration as IBlockOperation,
        };

        var pending = new Stack<IOperation>(Block is null ? [] : [Block]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is IReturnOperation { ReturnedValue: { } result }) Results.Add(result);
            else if (!next.IsFunction()) next.ChildOperations.ToList().ForEach(pending.Push);
        }
    }

    /// <summary>Null for an abstract or extern method and for an automatic accessor.</summary>
    public IBlockOperation? Block { get; }

    /// <summary>The values returned or yielded.</summary>
    public List<IOperation> Results { get; } = [];

    /// <summary>The result of a body that does nothing but return it.</summary>
    public IOperation? SoleExpression => Block?.Operations is [IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } result }] ? result.WithoutConversions() : null;
}
