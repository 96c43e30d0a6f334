namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Evaluates a condition under a supposition: true, false, or null when it could be either.</summary>
internal static class Conditions
{
    public static bool? Evaluate(this Inquiry inquiry, IOperation? condition, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (condition is null || step.IsPastBound)
            return null;
        condition = inquiry.Definition(condition);
        if (condition.BooleanConstant() is { } constant)
            return constant;

        return condition switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => !inquiry.Evaluate(not.Operand, supposed),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And } all =>
                inquiry.EvaluateChain(all, decisive: false, supposed),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or } any =>
                inquiry.EvaluateChain(any, decisive: true, supposed),
            IBinaryOperation comparison when comparison.IsComparison() => inquiry.Compare(comparison, supposed),
            IIsPatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } } => true,
            IIsPatternOperation test => inquiry.RangeOf(test.Value, supposed) is { } range
                ? Matches(test.Pattern, range)
                : null,
            IConditionalOperation choice => inquiry.EvaluateChoice(choice, supposed),
            ISwitchExpressionOperation choice => inquiry.EvaluateSwitch(choice, supposed),
            IPropertyReferenceOperation test => inquiry.EvaluateProperty(test, supposed),
            IInvocationOperation => inquiry.EvaluateCall(Call.From(condition)!, supposed),
            _ => null,
        };
    }

    public static bool? Matches(IPatternOperation pattern, UnitRange range) =>
        pattern switch
        {
            IConstantPatternOperation exact => Compare(range, BinaryOperatorKind.Equals, exact.Value.IntegerConstant()),
            IRelationalPatternOperation bound => Compare(range, bound.OperatorKind, bound.Value.IntegerConstant()),
            INegatedPatternOperation not => !Matches(not.Pattern, range),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(both.LeftPattern, range)
                & Matches(both.RightPattern, range),
            IBinaryPatternOperation either => Matches(either.LeftPattern, range) | Matches(either.RightPattern, range),
            IDiscardPatternOperation => true,
            _ => null,
        };

    public static bool? Compare(UnitRange range, BinaryOperatorKind kind, long? constant)
    {
        if (constant is not { } bound)
            return null;

        return kind switch
        {
            BinaryOperatorKind.Equals => range.LiesIn(new(bound, bound)),
            BinaryOperatorKind.NotEquals => !range.LiesIn(new(bound, bound)),
            BinaryOperatorKind.LessThan => !range.LiesIn(new(bound, long.MaxValue)),
            BinaryOperatorKind.GreaterThanOrEqual => range.LiesIn(new(bound, long.MaxValue)),
            BinaryOperatorKind.LessThanOrEqual => range.LiesIn(new(long.MinValue, bound)),
            BinaryOperatorKind.GreaterThan => !range.LiesIn(new(long.MinValue, bound)),
            _ => null,
        };
    }

    /// <summary>One operand with the decisive value settles a chain: false for an and, true for an or.</summary>
    private static bool? EvaluateChain(
        this Inquiry inquiry,
        IBinaryOperation chain,
        bool decisive,
        Supposition supposed
    )
    {
        bool? result = !decisive;
        foreach (var operand in chain.Operands())
        {
            var value = inquiry.Evaluate(operand, supposed);
            if (value == decisive)
                return decisive;
            if (value is null)
                result = null;
        }

        return result;
    }

    private static bool? EvaluateChoice(this Inquiry inquiry, IConditionalOperation choice, Supposition supposed)
    {
        if (inquiry.Evaluate(choice.Condition, supposed) is not { } taken)
            return null;

        return inquiry.Evaluate(taken ? choice.WhenTrue : choice.WhenFalse, supposed);
    }

    private static bool? EvaluateSwitch(this Inquiry inquiry, ISwitchExpressionOperation choice, Supposition supposed)
    {
        if (inquiry.RangeOf(choice.Value, supposed) is not { } range)
            return null;

        var firstPossible = choice.Arms.FirstOrDefault(arm => Matches(arm.Pattern, range) != false);
        if (firstPossible is not { Guard: null } || Matches(firstPossible.Pattern, range) != true)
            return null;

        return inquiry.Evaluate(firstPossible.Value, supposed);
    }

    /// <summary>As in <c>rune.IsAscii</c>.</summary>
    private static bool? EvaluateProperty(this Inquiry inquiry, IPropertyReferenceOperation test, Supposition supposed)
    {
        if (test.Instance is not { } rune)
            return null;
        if (test.Uses(Apis.IsAscii))
            return inquiry.RangeOf(rune, supposed)?.LiesIn(UnitRange.Ascii);

        return test.Uses(Apis.IsBmp) ? inquiry.RangeOf(rune, supposed)?.LiesIn(UnitRange.Bmp) : null;
    }

    private static bool? Compare(this Inquiry inquiry, IBinaryOperation comparison, Supposition supposed)
    {
        var left = comparison.LeftOperand;
        var right = comparison.RightOperand;
        var isBoundFirst = left.IntegerConstant() is not null || left.AsLengthOf() is not null;
        return isBoundFirst
            ? inquiry.Compare(right, Mirrored(comparison.OperatorKind), left, supposed)
            : inquiry.Compare(left, comparison.OperatorKind, right, supposed);
    }

    private static bool? Compare(
        this Inquiry inquiry,
        IOperation tested,
        BinaryOperatorKind kind,
        IOperation bound,
        Supposition supposed
    )
    {
        if (bound.BooleanConstant() is { } expected)
        {
            if (inquiry.Evaluate(tested, supposed) is not { } actual)
                return null;

            return kind == BinaryOperatorKind.Equals ? actual == expected : actual != expected;
        }

        if ((inquiry.RangeOf(tested, supposed) ?? inquiry.SearchResult(tested, supposed)) is not { } range)
            return inquiry.Facts.CompareSequence(inquiry, tested, bound, kind, supposed);

        // A table's length bounds its index, as in `c < Table.Length && Table[c]`.
        var constant = inquiry.Definition(bound).IntegerConstant() ?? inquiry.FixedLength(bound.AsLengthOf());
        return Compare(range, kind, constant);
    }

    private static long? FixedLength(this Inquiry inquiry, IOperation? table)
    {
        if (table is null || inquiry.SourcesOf(new(table)) is not { Gap: Gap.None, Items: [var only] })
            return null;

        return only.Value.Operation is IArrayCreationOperation { DimensionSizes: [var size] }
            ? size.IntegerConstant()
            : null;
    }

    private static BinaryOperatorKind Mirrored(BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
            _ => kind,
        };
}
