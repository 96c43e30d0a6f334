namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: is this integer written without a minus sign? Overflow is left out of account.</summary>
internal sealed class NumberSigns(Inquiry inquiry)
{
    private const int MaxValues = 32;

    private static readonly UnitRange Negative = new(int.MinValue, -1);

    private readonly Dictionary<Value, bool> answers = [];

    public bool IsNeverNegative(Value number)
    {
        if (answers.TryGetValue(number, out var answer))
            return answer;
        if (answers.Count == MaxValues)
            return false;

        // A counter that is made from itself keeps the sign of its other sources.
        answers[number] = true;
        return answers[number] = Decide(number);
    }

    private bool Decide(Value number)
    {
        var operation = number.Operation;
        if (operation.Type.Unwrapped().IsUnsigned() || operation.Type.IsChar())
            return true;
        if (operation.ConstantValue.HasValue && operation.IntegerConstant() is { } constant)
            return constant >= 0;
        if (operation.Uses(Apis.NeverNegative))
            return true;

        return operation switch
        {
            IBinaryOperation math => Keeps(math.OperatorKind, number, math.LeftOperand, math.RightOperand),
            ICompoundAssignmentOperation math => Keeps(math.OperatorKind, number, math.Target, math.Value),
            IIncrementOrDecrementOperation { Kind: OperationKind.Increment } step => IsNeverNegative(
                number.With(step.Target)
            ),
            IInvocationOperation when operation.Uses(Apis.NumbersInRange) => StartsAtZeroOrAbove(number),
            IInvocationOperation when operation.Uses(Apis.UnixTime) => operation.Subject().Uses(Apis.Now),
            _ => HasNoNegativeSource(number) || IsChecked(operation),
        };
    }

    private bool Keeps(BinaryOperatorKind kind, Value at, IOperation left, IOperation right) =>
        kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide => IsNeverNegative(
                at.With(left)
            ) && IsNeverNegative(at.With(right)),
            BinaryOperatorKind.Remainder or BinaryOperatorKind.RightShift => IsNeverNegative(at.With(left)),
            BinaryOperatorKind.And => right.IntegerConstant() >= 0 || IsNeverNegative(at.With(left)),
            _ => false,
        };

    /// <summary>With fewer than two bounds, the range starts at zero.</summary>
    private bool StartsAtZeroOrAbove(Value range)
    {
        var call = Call.From(range.Operation)!;
        return call.Arguments.Length < 2 || IsNeverNegative(range.With(call.Argument(0)!));
    }

    private bool HasNoNegativeSource(Value number) =>
        inquiry.SourcesOf(number, endsAtGap: true) is { Gap: Gap.None, Items.Count: > 0 } sources
        && sources.Items.All(source => HoldsAllItsValues(source) && IsNeverNegative(source.Value));

    /// <summary>A collection can be given other elements after it is made.</summary>
    private static bool HoldsAllItsValues(Source source) =>
        source.ElementVia is null || source.Value.Operation.WithoutConversions().Uses(Apis.NumbersInRange);

    private bool IsChecked(IOperation number) =>
        number.Variable() is not null && inquiry.UnitExcludes(number, Negative);
}
