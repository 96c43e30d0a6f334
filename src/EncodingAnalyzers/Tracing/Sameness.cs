namespace EncodingAnalyzers.Tracing;

/// <summary>Whether two expressions in one member stand for the same value.</summary>
internal static class Sameness
{
    private const int MaxNesting = 16;

    /// <summary>Looks through conversions and through locals that are assigned once, as in <c>var c = text[i]</c>.</summary>
    public static bool AreSame(this Inquiry inquiry, IOperation? left, IOperation? right) =>
        left is not null && right is not null && Compare(left, right, inquiry.Definition, 0);

    public static bool HasSameShape(IOperation left, IOperation right) => Compare(left, right, OperationFacts.WithoutConversions!, 0);

    /// <summary>The expression itself or, for a local that is only ever initialized, its initializer.</summary>
    public static IOperation Definition(this Inquiry inquiry, IOperation operation)
    {
        operation = operation.WithoutConversions();
        for (var hops = 0; hops < MaxNesting && operation is ILocalReferenceOperation reference; hops++)
        {
            if (inquiry.Program.AccessesAround(reference).Writes(reference.Local) is not [{ Target: IVariableDeclaratorOperation { Initializer.Value: var value } }]) break;
            operation = value.WithoutConversions();
        }

        return operation;
    }

    private static bool Compare(IOperation? left, IOperation? right, Func<IOperation, IOperation> resolve, int nesting)
    {
        if (left is null || right is null) return left == right;
        if (nesting > MaxNesting) return false;
        (left, right) = (resolve(left), resolve(right));
        if (left == right) return true;

        bool Same(IOperation? a, IOperation? b) => Compare(a, b, resolve, nesting + 1);
        if (left.AsElementAccess() is { } first && right.AsElementAccess() is { } second) return Same(first.Sequence, second.Sequence) && Same(first.Index, second.Index);
        return (left, right) switch
        {
            ({ ConstantValue: { HasValue: true } a }, { ConstantValue: { HasValue: true } b }) => Equals(a.Value, b.Value),
            (IInstanceReferenceOperation a, IInstanceReferenceOperation b) => a.ReferenceKind == b.ReferenceKind,
            (IMemberReferenceOperation a, IMemberReferenceOperation b) => a.Member.IsSameAs(b.Member) && a.Member is not IPropertySymbol { IsIndexer: true } && Same(a.Instance, b.Instance),
            (IBinaryOperation a, IBinaryOperation b) => a.OperatorKind == b.OperatorKind && Same(a.LeftOperand, b.LeftOperand) && Same(a.RightOperand, b.RightOperand),
            _ => left.Variable().IsSameAs(right.Variable()),
        };
    }
}
