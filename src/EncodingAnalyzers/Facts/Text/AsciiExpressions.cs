namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: is this expression ASCII, wherever its parts come from?</summary>
internal static class AsciiExpressions
{
    public static bool IsAsciiByItself(this Inquiry inquiry, Value value)
    {
        var operation = value.Operation;
        if (operation.NumberCastToChar() is { } number)
            return IsLetterArithmetic(number) || inquiry.UnitExcludes(number, UnitRange.NonAscii);
        if (inquiry.KindOfFormatted(value) == TextKind.Ascii || IsArmoured(operation))
            return true;
        if (inquiry.Program.Described.Says(ApiFacts.AsciiText, operation.Member() ?? operation.Variable()))
            return true;

        // Room that a buffer writer lends holds no text yet.
        if (Call.From(operation) is { } call)
            return call.Is(Apis.LendBuffer) || inquiry.GivesAscii(call, value);
        if (operation.Type.IsChar() && operation is not IConversionOperation)
            return inquiry.UnitExcludes(operation, UnitRange.NonAscii);

        return operation.Variable() is not null && operation.Type.IsText() && inquiry.IsCheckedAscii(operation);
    }

    /// <summary>The number in <c>(char)number</c>.</summary>
    public static IOperation? NumberCastToChar(this IOperation operation) =>
        operation is IConversionOperation cast && cast.Type.IsChar() && cast.Operand.Type.IsInteger()
            ? cast.Operand
            : null;

    /// <summary>What stands between the lines of a PEM block is Base64.</summary>
    private static bool IsArmoured(IOperation text)
    {
        var start = text switch
        {
            IBinaryOperation sum => sum.Operands().First(),
            IInterpolatedStringOperation { Parts: [var first, ..] } => first.ChildOperations.FirstOrDefault(),
            _ => null,
        };
        return start.TextConstant()?.StartsWith(Markers.PemHeader, StringComparison.Ordinal) == true;
    }

    /// <summary>An offset from an ASCII char, as in <c>(char)('a' + n)</c>.</summary>
    private static bool IsLetterArithmetic(IOperation number) =>
        number.WithoutConversions() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
        && sum.Operands().Any(term => term.TextConstant() is [<= CodeUnits.LastAscii]);
}
