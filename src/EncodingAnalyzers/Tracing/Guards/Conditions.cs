namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Evaluates a condition under a supposition: true, false, or null when it could be either.</summary>
internal static class Conditions
{
    public static bool? Evaluate(this Inquiry inquiry, IOperation? condition, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (condition is null || step.IsPastBound) return null;
        condition = inquiry.Definition(condition);
        if (condition.BooleanConstant() is { } constant) return constant;

        return condition switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => !inquiry.Evaluate(not.Operand, supposed),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And } all =>
                all.Operands().Aggregate((bool?)true, (result, operand) => result == false ? result : result & inquiry.Evaluate(operand, supposed)),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or } any =>
                any.Operands().Aggregate((bool?)false, (result, operand) => result == true ? result : result | inquiry.Evaluate(operand, supposed)),
            IBinaryOperation comparison when comparison.IsComparison() => inquiry.Compare(comparison, supposed),
            IIsPatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } } => true,
            IIsPatternOperation test => inquiry.RangeOf(test.Value, supposed) is { } range ? Matches(test.Pattern, range) : null,
            IConditionalOperation choice => inquiry.Evaluate(choice.Condition, supposed) is { } taken ? inquiry.Evaluate(taken ? choice.WhenTrue : choice.WhenFalse, supposed) : null,
            ISwitchExpressionOperation choice when inquiry.RangeOf(choice.Value, supposed) is { } range =>
                choice.Arms.FirstOrDefault(arm => Matches(arm.Pattern, range) != false) is { Guard: null } taken && Matches(taken.Pattern, range) == true ? inquiry.Evaluate(taken.Value, supposed) : null,
            IPropertyReferenceOperation { Instance: { } rune, Property.Name: "IsAscii" or "IsBmp" } test when inquiry.RangeOf(rune, supposed) is { } range =>
                Within(range, 0, test.Property.Name == "IsBmp" ? 0xFFFF : 0x7F),
            IInvocationOperation => inquiry.EvaluateCall(Call.From(condition)!, supposed),
            _ => null,
        };
    }

    /// <summary>Whether a lambda or method group accepts the supposed unit.</summary>
    public static bool? Accepts(this Inquiry inquiry, IOperation? predicate, UnitRange range) => predicate.AsDelegateTarget() switch
    {
        IAnonymousFunctionOperation { Symbol.Parameters: [var unit, ..] } lambda =>
            inquiry.Run(lambda.Body, new(range) { IsUnit = operation => operation.Variable().IsSameAs(unit) }).AsResult(),
        IMethodReferenceOperation { Method: { Parameters: [var unit] } method } =>
            KnownTest(method, range) ?? inquiry.RunHelper(method, new(range) { IsUnit = operation => operation.Variable().IsSameAs(unit) }).AsResult(),
        _ => null,
    };

    public static bool? Matches(IPatternOperation pattern, UnitRange range) => pattern switch
    {
        IConstantPatternOperation exact => Compare(range, BinaryOperatorKind.Equals, exact.Value.IntegerConstant()),
        IRelationalPatternOperation bound => Compare(range, bound.OperatorKind, bound.Value.IntegerConstant()),
        INegatedPatternOperation not => !Matches(not.Pattern, range),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(both.LeftPattern, range) & Matches(both.RightPattern, range),
        IBinaryPatternOperation either => Matches(either.LeftPattern, range) | Matches(either.RightPattern, range),
        IDiscardPatternOperation => true,
        _ => null,
    };

    /// <summary>The values that an expression made from the supposed unit can take.</summary>
    public static UnitRange? RangeOf(this Inquiry inquiry, IOperation operation, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound) return null;
        if (supposed.IsUnit(operation.WithoutConversions())) return operation.Type?.SpecialType == SpecialType.System_Byte && operation.WithoutConversions().Type.IsChar() ? null : supposed.Range;

        return inquiry.Definition(operation) switch
        {
            var defined when supposed.IsUnit(defined) => supposed.Range,
            IPropertyReferenceOperation { Property.Name: "Value", Instance: { } rune } => inquiry.RangeOf(rune, supposed),
            IBinaryOperation arithmetic when arithmetic.RightOperand.IntegerConstant() is { } constant && inquiry.RangeOf(arithmetic.LeftOperand, supposed) is { } range =>
                arithmetic.OperatorKind switch
                {
                    BinaryOperatorKind.Subtract when range.Min >= constant => new(range.Min - constant, range.Max - constant),
                    BinaryOperatorKind.Or when constant >= 0 => new(range.Min, range.Max + constant),
                    BinaryOperatorKind.And when range == UnitRange.NonAscii && (constant & 0x80) != 0 => new(0x80, range.Max),
                    BinaryOperatorKind.And when (constant & 0xFFFF) is > 0 and var mask && (mask & -mask) is var lowestBit && mask + lowestBit == 0x10000 && range.Min >= lowestBit && range.Max <= 0xFFFF =>
                        new(lowestBit, range.Max),
                    BinaryOperatorKind.RightShift when constant is >= 0 and < 32 && range.Min >= 0 => new(range.Min >> (int)constant, range.Max >> (int)constant),
                    _ => null,
                },

            IConditionalOperation choice when inquiry.Evaluate(choice.Condition, supposed) is { } taken && (taken ? choice.WhenTrue : choice.WhenFalse).IntegerConstant() is { } picked =>
                new(picked, picked),

            // Case mapping keeps a surrogate as it is, and keeps a supplementary character supplementary.
            IInvocationOperation { Arguments: [var unit, ..] } mapping when supposed.Range.Min >= 0xD800 && CharMethods.Table.Find(mapping.TargetMethod) == CharMethod.MapsCase =>
                inquiry.RangeOf(unit.Value, supposed),
            _ => null,
        };
    }

    private static bool? Compare(this Inquiry inquiry, IBinaryOperation comparison, Supposition supposed)
    {
        var (left, right, kind) = (comparison.LeftOperand, comparison.RightOperand, comparison.OperatorKind);
        if (left.IntegerConstant() is not null || left.AsLengthOf() is not null) (left, right, kind) = (right, left, Mirrored(kind));
        if (right.BooleanConstant() is { } expected) return inquiry.Evaluate(left, supposed) is { } actual ? actual == expected == (kind == BinaryOperatorKind.Equals) : null;
        if ((inquiry.RangeOf(left, supposed) ?? inquiry.SearchResult(left, supposed)) is not { } range) return inquiry.CompareSequence(left, right, kind, supposed);

        // A table's length bounds its index, as in `c < Table.Length && Table[c]`.
        return Compare(range, kind, inquiry.Definition(right).IntegerConstant() ?? inquiry.FixedLength(right.AsLengthOf()));
    }

    private static long? FixedLength(this Inquiry inquiry, IOperation? table) =>
        table is not null && inquiry.SourcesOf(new(table)) is { Gap: Gap.None, Items: [var only] } && only.Value.Operation is IArrayCreationOperation { DimensionSizes: [var size] }
            ? size.IntegerConstant()
            : null;

    public static bool? Compare(UnitRange range, BinaryOperatorKind kind, long? constant) => constant is not { } bound ? null : kind switch
    {
        BinaryOperatorKind.Equals => Within(range, bound, bound),
        BinaryOperatorKind.NotEquals => !Within(range, bound, bound),
        BinaryOperatorKind.LessThan => !Within(range, bound, long.MaxValue),
        BinaryOperatorKind.GreaterThanOrEqual => Within(range, bound, long.MaxValue),
        BinaryOperatorKind.LessThanOrEqual => Within(range, long.MinValue, bound),
        BinaryOperatorKind.GreaterThan => !Within(range, long.MinValue, bound),
        _ => null,
    };

    private static bool? EvaluateCall(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (inquiry.TestSequence(call, supposed) is { } result) return result;
        if (call.Method.IsInSource()) return inquiry.RunHelper(call, supposed).AsResult();
        if (call.Name is "Contains" or "ContainsKey") return inquiry.SearchResult(call.Operation, supposed) is null ? null : false;

        var isIndexed = call is { Arguments: [{ Value: var text }, { Value: var index }] } && text.Type.IsString() && index.Type.IsInteger();
        var range = isIndexed ? (supposed.IsUnit(call.Operation) ? supposed.Range : null) : call.Argument(0) is { } unit ? inquiry.RangeOf(unit, supposed) : null;
        if (range is not { } known) return null;
        return call.Is(Types.Char, "IsBetween") && call.Argument(1).IntegerConstant() is { } min && call.Argument(2).IntegerConstant() is { } max
            ? Within(known, min, max)
            : KnownTest(call.Method, known);
    }

    /// <summary>The result -1 of looking for the supposed unit among constants that cannot hold it.</summary>
    private static UnitRange? SearchResult(this Inquiry inquiry, IOperation search, Supposition supposed)
    {
        if (Call.From(inquiry.Definition(search)) is not { Name: "IndexOf" or "Contains" or "ContainsKey", Subject: { } set } call) return null;
        if (call.Argument(call.Instance is null ? 1 : 0) is not { } unit || inquiry.RangeOf(unit, supposed) is not { } range) return null;
        return inquiry.CharsOf(new(set)).IsBelow(range.Min) ? new(-1, -1) : null;
    }

    private static bool? KnownTest(IMethodSymbol method, UnitRange range) => (CharMethods.Table.Find(method), method.Name) switch
    {
        (CharMethod.AsciiOnly, _) when range.Min >= 0x80 => false,
        (CharMethod.BmpOnly, _) when range.IsWithin(0xD800, 0xDFFF) || range.Min > 0xFFFF => false,
        (CharMethod.KnowsPairs, "IsSurrogate") => Within(range, 0xD800, 0xDFFF),
        (CharMethod.KnowsPairs, "IsHighSurrogate" or "IsSurrogatePair") => Within(range, 0xD800, 0xDBFF),
        (CharMethod.KnowsPairs, "IsLowSurrogate") => Within(range, 0xDC00, 0xDFFF),
        _ => null,
    };

    private static bool? Within(UnitRange range, long min, long max) => range.IsWithin(min, max) ? true : range.IsOutside(min, max) ? false : null;

    private static BinaryOperatorKind Mirrored(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
        BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
        BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
        BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
        _ => kind,
    };
}
