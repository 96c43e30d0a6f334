namespace EncodingAnalyzers.Code;

// Where an operation stands in its member.
internal static partial class OperationFacts
{
    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
            yield return parent;
    }

    public static IOperation Root(this IOperation operation)
    {
        while (operation.Parent is { } parent)
            operation = parent;
        return operation;
    }

    public static bool IsWithin(this IOperation operation, IOperation? ancestor)
    {
        for (var node = operation; node is not null; node = node.Parent)
        {
            if (node == ancestor)
                return true;
        }

        return false;
    }

    public static bool IsInFileOf(this IOperation operation, IOperation other) =>
        operation.Syntax.SyntaxTree == other.Syntax.SyntaxTree;

    public static bool IsFunction(this IOperation operation) =>
        operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>The innermost lambda or local function that holds the operation, or else the whole member.</summary>
    public static IOperation EnclosingFunction(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(IsFunction) ?? operation.Root();

    /// <summary>The lambda around the operation that the symbol stands for.</summary>
    public static IAnonymousFunctionOperation? EnclosingLambda(this IOperation operation, IMethodSymbol symbol) =>
        operation
            .Ancestors()
            .OfType<IAnonymousFunctionOperation>()
            .FirstOrDefault(lambda => lambda.Symbol.IsSameAs(symbol));

    /// <summary>The statement of a block that holds the operation.</summary>
    public static IOperation? EnclosingStatement(this IOperation operation) =>
        operation
            .Ancestors()
            .Prepend(operation)
            .FirstOrDefault(node => node.Parent is IBlockOperation or ISwitchCaseOperation);

    public static bool Mentions(this IOperation? operation, ISymbol? variable) =>
        operation is not null && operation.DescendantsAndSelf().Any(part => part.Variable().IsSameAs(variable));

    /// <summary>The innermost lambda, local function or member that holds the operation.</summary>
    public static ISymbol? EnclosingSymbol(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(IsFunction) switch
        {
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            ILocalFunctionOperation function => function.Symbol,
            _ => operation.SemanticModel?.GetEnclosingSymbol(operation.Syntax.SpanStart),
        };

    /// <summary>The same, looking past lambdas, which have no name.</summary>
    public static ISymbol? NamedOwner(this IOperation operation) =>
        operation.Ancestors().OfType<IAnonymousFunctionOperation>().LastOrDefault()?.Symbol.ContainingSymbol
        ?? operation.EnclosingSymbol();

    /// <summary>The loops around the operation, innermost first, up to the edge of its function.</summary>
    public static IEnumerable<ILoopOperation> EnclosingLoops(this IOperation operation) =>
        operation.Ancestors().TakeWhile(ancestor => !ancestor.IsFunction()).OfType<ILoopOperation>();
}
