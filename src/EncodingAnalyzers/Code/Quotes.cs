namespace EncodingAnalyzers.Code;

/// <summary>Code as a message quotes it: on one line, and cut short if it is long.</summary>
internal static class Quotes
{
    private const int MaxLength = 48;

    public static string Of(IOperation code) => Of(code is ILoopOperation loop ? HeadOf(loop) : code.Syntax.ToString());

    public static string Of(string code)
    {
        var text = string.Join(" ", code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (text.Length <= MaxLength)
            return text;

        var splitsPair = char.IsHighSurrogate(text[MaxLength - 1]);
        return text.Substring(0, splitsPair ? MaxLength - 1 : MaxLength) + "...";
    }

    private static string HeadOf(ILoopOperation loop) =>
        loop.Syntax.ToString().Substring(0, loop.Body.Syntax.SpanStart - loop.Syntax.SpanStart);
}
