namespace EncodingAnalyzers.Code;

/// <summary>Whether two expressions are built alike from the same variables and constants.</summary>
internal static class Shapes
{
    private const int MaxNesting = 16;

    public static bool HasSameShape(IOperation left, IOperation right) =>
        HasSameShape(left, right, OperationFacts.WithoutConversions!);

    /// <summary>The same, with each part first replaced by what it stands for.</summary>
    public static bool HasSameShape(IOperation left, IOperation right, Func<IOperation, IOperation> resolve) =>
        Compare(left, right, resolve, 0);

    private static bool Compare(IOperation? left, IOperation? right, Func<IOperation, IOperation> resolve, int nesting)
    {
        if (left is null || right is null)
            return left == right;
        if (nesting > MaxNesting)
            return false;

        left = resolve(left);
        right = resolve(right);
        if (left == right)
            return true;
        if (left.AsElementAccess() is { } first && right.AsElementAccess() is { } second)
            return Same(first.Sequence, second.Sequence) && Same(first.Index, second.Index);

        return (left, right) switch
        {
            ({ ConstantValue: { HasValue: true } a }, { ConstantValue: { HasValue: true } b }) => Equals(
                a.Value,
                b.Value
            ),
            (IInstanceReferenceOperation a, IInstanceReferenceOperation b) => a.ReferenceKind == b.ReferenceKind,
            (IMemberReferenceOperation a, IMemberReferenceOperation b) => a.Member.IsSameAs(b.Member)
                && a.Member is not IPropertySymbol { IsIndexer: true }
                && Same(a.Instance, b.Instance),
            (IBinaryOperation a, IBinaryOperation b) => a.OperatorKind == b.OperatorKind
                && Same(a.LeftOperand, b.LeftOperand)
                && Same(a.RightOperand, b.RightOperand),
            _ => left.Variable().IsSameAs(right.Variable()),
        };

        bool Same(IOperation? a, IOperation? b) => Compare(a, b, resolve, nesting + 1);
    }
}
