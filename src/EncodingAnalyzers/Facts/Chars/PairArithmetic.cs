namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Recognises the formulas between a pair and its code point by trying them out, since there are many ways to write them.</summary>
internal static class PairArithmetic
{
    private const int MaxNesting = 12;

    private static readonly int[] Samples = [0x10000, 0x103FF, 0x1F4A3, 0x20BB7, 0xE0101, 0x10FC00, 0x10FFFF];

    /// <summary>Whether this is the top of an integer sum that multiplies or shifts by ten bits.</summary>
    public static bool MayBeFormula(IBinaryOperation sum) =>
        sum is { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Or, Type.SpecialType: SpecialType.System_Int32 or SpecialType.System_UInt32, ConstantValue.HasValue: false }
        && sum.WithConversions().Parent is not IBinaryOperation { Type.SpecialType: SpecialType.System_Int32 or SpecialType.System_UInt32 } && ScalesByTenBits(sum, 4);

    /// <summary>The two halves that the formula joins into their code point.</summary>
    public static (IOperation High, IOperation Low)? AsJoining(Inquiry inquiry, IBinaryOperation formula)
    {
        if (Inputs(inquiry, formula, 0).ToList() is not [var first, var second]) return null;
        bool Joins(IOperation high) => Samples.All(point => Evaluate(inquiry, formula, input => char.ConvertFromUtf32(point)[input == high ? 0 : 1]) == point);
        return Joins(first) ? (first, second) : Joins(second) ? (second, first) : null;
    }

    public static bool IsHighHalf(Inquiry inquiry, IBinaryOperation formula) =>
        Inputs(inquiry, formula, 0).Count() == 1 && Samples.All(point => Evaluate(inquiry, formula, _ => point) == char.ConvertFromUtf32(point)[0]);

    private static bool ScalesByTenBits(IOperation term, int depth) => depth > 0 && term.WithoutConversions() is IBinaryOperation arithmetic
        && (arithmetic.RightOperand.IntegerConstant() is 10 or 0x400 || arithmetic.LeftOperand.IntegerConstant() == 0x400
            || ScalesByTenBits(arithmetic.LeftOperand, depth - 1) || ScalesByTenBits(arithmetic.RightOperand, depth - 1));

    private static IEnumerable<IOperation> Inputs(Inquiry inquiry, IOperation term, int nesting) => term.IntegerConstant() is not null ? []
        : inquiry.Definition(term) is IBinaryOperation arithmetic && nesting < MaxNesting
            ? Inputs(inquiry, arithmetic.LeftOperand, nesting + 1).Concat(Inputs(inquiry, arithmetic.RightOperand, nesting + 1)).Take(3)
            : [term.WithoutConversions()];

    private static long? Evaluate(Inquiry inquiry, IOperation term, Func<IOperation, long> input, int nesting = 0)
    {
        if (term.IntegerConstant() is { } constant) return constant;
        if (inquiry.Definition(term) is not IBinaryOperation arithmetic || nesting >= MaxNesting) return input(term.WithoutConversions());

        var (left, right) = (Evaluate(inquiry, arithmetic.LeftOperand, input, nesting + 1), Evaluate(inquiry, arithmetic.RightOperand, input, nesting + 1));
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
