namespace EncodingAnalyzers.Facts.Chars;

/// <summary>
/// Recognises the formulas between a pair and its code point by trying them out, since there are many ways to write
/// them.
/// </summary>
internal static class PairArithmetic
{
    private const int MaxNesting = 12;
    private const int MaxNestingOfScale = 4;
    private const int BitsInHalf = 10;
    private const int ValuesOfHalf = 1 << BitsInHalf;

    // One more than any formula has, which is enough to rule an expression out.
    private const int MaxInputs = 3;

    private static readonly int[] Samples = [0x10000, 0x103FF, 0x1F4A3, 0x20BB7, 0xE0101, 0x10FC00, 0x10FFFF];

    /// <summary>Whether this is the top of an integer sum that multiplies or shifts by ten bits.</summary>
    public static bool MayBeFormula(IBinaryOperation sum)
    {
        if (sum.OperatorKind is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Or))
            return false;
        if (!Has32Bits(sum) || sum.ConstantValue.HasValue)
            return false;
        if (sum.WithConversions().Parent is IBinaryOperation outer && Has32Bits(outer))
            return false;

        return ScalesByTenBits(sum, MaxNestingOfScale);
    }

    /// <summary>The two halves that the formula joins into their code point.</summary>
    public static (IOperation High, IOperation Low)? AsJoining(Inquiry inquiry, IBinaryOperation formula)
    {
        if (Inputs(inquiry, formula, 0).ToList() is not [var first, var second])
            return null;
        if (Samples.All(point => Joins(inquiry, formula, high: first, point)))
            return (first, second);
        if (Samples.All(point => Joins(inquiry, formula, high: second, point)))
            return (second, first);

        return null;
    }

    public static bool IsHighHalf(Inquiry inquiry, IBinaryOperation formula) =>
        Inputs(inquiry, formula, 0).Count() == 1
        && Samples.All(point => Evaluate(inquiry, formula, _ => point) == char.ConvertFromUtf32(point)[0]);

    private static bool Joins(Inquiry inquiry, IBinaryOperation formula, IOperation high, int point)
    {
        var pair = char.ConvertFromUtf32(point);
        return Evaluate(inquiry, formula, input => input == high ? pair[0] : pair[1]) == point;
    }

    private static bool Has32Bits(IOperation number) =>
        number.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_UInt32;

    private static bool ScalesByTenBits(IOperation term, int depth)
    {
        if (depth == 0 || term.WithoutConversions() is not IBinaryOperation arithmetic)
            return false;
        if (arithmetic.RightOperand.IntegerConstant() is BitsInHalf or ValuesOfHalf)
            return true;
        if (arithmetic.LeftOperand.IntegerConstant() == ValuesOfHalf)
            return true;

        return ScalesByTenBits(arithmetic.LeftOperand, depth - 1)
            || ScalesByTenBits(arithmetic.RightOperand, depth - 1);
    }

    private static IEnumerable<IOperation> Inputs(Inquiry inquiry, IOperation term, int nesting)
    {
        if (term.IntegerConstant() is not null)
            return [];
        if (inquiry.Definition(term) is not IBinaryOperation arithmetic || nesting >= MaxNesting)
            return [term.WithoutConversions()];

        var left = Inputs(inquiry, arithmetic.LeftOperand, nesting + 1);
        var right = Inputs(inquiry, arithmetic.RightOperand, nesting + 1);
        return left.Concat(right).Take(MaxInputs);
    }

    private static long? Evaluate(Inquiry inquiry, IOperation term, Func<IOperation, long> input, int nesting = 0)
    {
        if (term.IntegerConstant() is { } constant)
            return constant;
        if (inquiry.Definition(term) is not IBinaryOperation arithmetic || nesting >= MaxNesting)
            return input(term.WithoutConversions());

        var left = Evaluate(inquiry, arithmetic.LeftOperand, input, nesting + 1);
        var right = Evaluate(inquiry, arithmetic.RightOperand, input, nesting + 1);
        return arithmetic.OperatorKind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            BinaryOperatorKind.Divide when right > 0 => left / right,
            BinaryOperatorKind.LeftShift => left << (int?)right,
            BinaryOperatorKind.RightShift => left >> (int?)right,
            BinaryOperatorKind.And => left & right,
            BinaryOperatorKind.Or => left | right,
            _ => null,
        };
    }
}
