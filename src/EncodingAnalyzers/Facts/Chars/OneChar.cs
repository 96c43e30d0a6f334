namespace EncodingAnalyzers.Facts.Chars;

/// <summary>One char, however the code spells it.</summary>
/// <param name="Operand">The char, the match of a pattern, or the text that the char is taken from.</param>
/// <param name="Index">The position of the char, when the operand is that text.</param>
internal sealed record OneChar(IOperation Operand, IOperation? Index = null)
{
    /// <summary>The one char that the operation makes a text of.</summary>
    public static OneChar? MadeTextBy(Inquiry inquiry, IOperation operation)
    {
        if (Slice.From(operation) is { } slice)
        {
            var takesOne = slice.Length.IntegerConstant() == 1 && slice.Sequence.Type.IsText() && !slice.IsTail;
            return takesOne ? new(slice.Sequence, slice.Start ?? slice.Length) : null;
        }

        if (SoleContent(inquiry, operation) is not { } content)
            return null;
        if (content != operation && !content.Type.IsChar())
            return null;

        var isObjectOrSpan = operation.Type?.IsValueType == operation.Type.IsSpan();
        return isObjectOrSpan ? new(content) : null;
    }

    /// <summary>Whether the operation reads a property of a regular expression's match.</summary>
    public static bool ReadsMatch(IOperation operation) =>
        operation is IPropertyReferenceOperation { Instance: { } match } && match.Type.Is(Types.Match);

    private static IOperation? SoleContent(Inquiry inquiry, IOperation operation) =>
        operation switch
        {
            IArrayCreationOperation { Initializer.ElementValues: [var only] } => only,
            IArrayCreationOperation { DimensionSizes: [var size] } when size.IntegerConstant() == 1 => FirstStoredIn(
                inquiry,
                operation
            ),
            IInterpolatedStringOperation { Parts: [IInterpolationOperation hole] } => hole.Expression,
            IConversionOperation { Parent: IBinaryOperation sum } boxed when IsEmpty(sum.OtherOperand(boxed)) =>
                boxed.Operand,
            _ when ReadsMatch(operation) => operation,
            _ => Call.From(operation) is { } call && TakesSubjectOnce(call) ? call.Subject : null,
        };

    private static IOperation? FirstStoredIn(Inquiry inquiry, IOperation array)
    {
        var uses = ForwardTrace.From(inquiry, new(array), aliasesOnly: true);
        return uses.Select(use => use.AsElementStore()?.Value).FirstOrDefault(stored => stored is not null);
    }

    private static bool IsEmpty(IOperation text) => text.TextConstant() is "" || text.Uses(Apis.AnyEmpty);

    /// <summary>As in <c>c.ToString()</c> and <c>new string(c, 1)</c>.</summary>
    private static bool TakesSubjectOnce(Call call) =>
        call.Arguments.Length is 0 or 1 || call.Argument(1).IntegerConstant() == 1;
}
