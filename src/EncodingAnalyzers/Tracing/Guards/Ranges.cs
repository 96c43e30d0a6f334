namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Follows the supposed unit through arithmetic.</summary>
internal static class Ranges
{
    private const int BitsOfInt = 32;

    /// <summary>The values that an expression made from the supposed unit can take.</summary>
    public static UnitRange? RangeOf(this Inquiry inquiry, IOperation operation, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound)
            return null;
        if (supposed.IsUnit(operation.WithoutConversions()))
            return IsCharCutToByte(operation) ? null : supposed.Range;

        var defined = inquiry.Definition(operation);
        if (supposed.IsUnit(defined))
            return supposed.Range;

        return defined switch
        {
            IPropertyReferenceOperation { Instance: { } rune } when defined.Uses(Apis.AnyValue) => inquiry.RangeOf(
                rune,
                supposed
            ),
            IBinaryOperation arithmetic => inquiry.RangeOfArithmetic(arithmetic, supposed),
            IConditionalOperation choice => inquiry.RangeOfChoice(choice, supposed),
            IInvocationOperation { Arguments: [var unit, ..] } call when KeepsRange(call, supposed.Range) =>
                inquiry.RangeOf(unit.Value, supposed),
            _ => null,
        };
    }

    private static bool IsCharCutToByte(IOperation operation) =>
        operation.Type?.SpecialType == SpecialType.System_Byte && operation.WithoutConversions().Type.IsChar();

    /// <summary>Case mapping keeps a surrogate as it is, and keeps a supplementary character supplementary.</summary>
    private static bool KeepsRange(IInvocationOperation call, UnitRange range) =>
        range.Min >= UnitRange.FirstSurrogate && CharMethods.Table.Find(call.TargetMethod) == CharMethod.MapsCase;

    private static UnitRange? RangeOfChoice(this Inquiry inquiry, IConditionalOperation choice, Supposition supposed)
    {
        if (inquiry.Evaluate(choice.Condition, supposed) is not { } taken)
            return null;

        var branch = taken ? choice.WhenTrue : choice.WhenFalse;
        return branch.IntegerConstant() is { } picked ? new(picked, picked) : null;
    }

    private static UnitRange? RangeOfArithmetic(this Inquiry inquiry, IBinaryOperation arithmetic, Supposition supposed)
    {
        if (arithmetic.RightOperand.IntegerConstant() is not { } constant)
            return null;
        if (inquiry.RangeOf(arithmetic.LeftOperand, supposed) is not { } range)
            return null;

        return arithmetic.OperatorKind switch
        {
            BinaryOperatorKind.Subtract when range.Min >= constant => new(range.Min - constant, range.Max - constant),
            BinaryOperatorKind.Or when constant >= 0 => new(range.Min, range.Max + constant),
            BinaryOperatorKind.And => Masked(range, constant),
            BinaryOperatorKind.RightShift when constant is >= 0 and < BitsOfInt && range.Min >= 0 => new(
                range.Min >> (int)constant,
                range.Max >> (int)constant
            ),
            _ => null,
        };
    }

    private static UnitRange? Masked(UnitRange range, long constant)
    {
        if (range == UnitRange.NonAscii && (constant & UnitRange.FirstNonAscii) != 0)
            return range;

        // A mask such as 0xFC00 keeps every bit of a char from its own lowest bit up.
        var mask = constant & char.MaxValue;
        var lowestBit = mask & -mask;
        var keepsHighBits = mask + lowestBit == char.MaxValue + 1;
        return keepsHighBits && range.IsWithin(lowestBit, char.MaxValue) ? new(lowestBit, range.Max) : null;
    }
}
