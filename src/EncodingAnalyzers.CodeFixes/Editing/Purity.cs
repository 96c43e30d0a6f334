namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Answers: can an expression be dropped or repeated?</summary>
internal static class Purity
{
    /// <summary>Whether dropping the expression, or evaluating it twice, makes no difference.</summary>
    public static bool IsPure(this IOperation operation) => operation.DescendantsAndSelf().All(HasNoEffect);

    /// <summary>Whether the expression is a name or a constant, which reads well when it is repeated.</summary>
    public static bool IsSimple(this IOperation operation)
    {
        var bare = operation.WithoutConversions();
        return bare is ILiteralOperation || (bare.Variable() is not null && bare.IsPure());
    }

    private static bool HasNoEffect(IOperation part) =>
        part switch
        {
            IInvocationOperation { TargetMethod.ContainingType.Name: "Math" } => true,
            IInvocationOperation or IObjectCreationOperation => GivesEncodingOrAlias(part),
            IPropertyReferenceOperation read => !RunsCode(read.Property),
            IAssignmentOperation or IIncrementOrDecrementOperation or IAwaitOperation or IInvalidOperation => false,
            _ => true,
        };

    private static bool GivesEncodingOrAlias(IOperation call) =>
        Encodings.Identify(call).Kind != EncodingKind.Unknown || Views.Table.Find(call.Member()) == View.Alias;

    /// <summary>A getter of the project's own that calls or assigns anything may give another value each time.</summary>
    private static bool RunsCode(IPropertySymbol property)
    {
        var getters = property.GetMethod?.DeclaringSyntaxReferences.AsEnumerable() ?? [];
        return getters.SelectMany(getter => getter.GetSyntax().DescendantNodes()).Any(IsCallOrStore);
    }

    private static bool IsCallOrStore(SyntaxNode node) =>
        node is InvocationExpressionSyntax or AssignmentExpressionSyntax
        || node.Kind() is SyntaxKind.PostIncrementExpression or SyntaxKind.PreIncrementExpression
        || node.Kind() is SyntaxKind.PostDecrementExpression or SyntaxKind.PreDecrementExpression;
}
