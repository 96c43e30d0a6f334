namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: which other texts is this one put together from?</summary>
internal static class TextParts
{
    /// <summary>Null for a text that is not put together.</summary>
    public static IEnumerable<IOperation?>? Of(IOperation text) =>
        text switch
        {
            IBinaryOperation sum when sum.IsConcatenation() => sum.Operands(),
            ICompoundAssignmentOperation append when append.IsConcatenation() => [append.Target, append.Value],
            IInterpolatedStringOperation interpolated => interpolated.Parts,
            IInterpolatedStringTextOperation literal => [literal.Text],
            IInterpolationOperation hole => new[] { hole.Expression, hole.FormatString },
            IInterpolatedStringHandlerCreationOperation handler => [handler.Content],
            IInterpolatedStringAdditionOperation sum => [sum.Left, sum.Right],
            IInterpolatedStringAppendOperation append => new[] { Call.From(append.AppendCall)?.Argument(0) },
            _ => Call.From(text) is { } call ? OfCall(call) : null,
        };

    public static bool IsJoined(IOperation text) => text.IsConcatenation() || text is IInterpolatedStringOperation;

    /// <summary>The arguments that end up in the result, unlike providers, chars to trim and text to replace.</summary>
    public static IEnumerable<IOperation> ContentArguments(Call call) =>
        call.Arguments.Where(argument => IsContent(argument, call)).Select(argument => argument.Value);

    private static IEnumerable<IOperation?>? OfCall(Call call)
    {
        if (TextProducers.Table.Find(call.Method) == TextKind.Derived)
            return ContentArguments(call).Prepend(call.Instance);

        if (call.Is(Apis.RegexReplace) && call.Argument(Parameters.Replacement) is { } replacement)
            return [call.Argument(Parameters.Input), replacement];
        if (call.Is(Apis.EnumerateRunes))
            return [call.Subject];

        return call.Is(Apis.SearchValuesCreate) ? ContentArguments(call) : null;
    }

    private static bool IsContent(IArgumentOperation argument, Call call)
    {
        if (argument.ArgumentKind == ArgumentKind.DefaultValue)
            return false;
        if (argument.Parameter is null || argument.Parameter.Is(Parameters.NotInResult))
            return false;

        return !call.Is(Apis.AnySplit) || argument.Value == call.Subject;
    }
}
