namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Recognises a test whose wrong answer for half a pair changes no result.</summary>
internal static class SafeAnswers
{
    private static readonly string[] EscapeWords = ["escape", "escaping", "quote", "quotes", "quoting"];

    public static bool IsHarmless(Inquiry inquiry, IOperation question, CharWalk walk) => OnlyEscapesMore(inquiry, question, walk) || DescribesUnit(inquiry, question);

    /// <summary>What is not taken for a letter gets escaped or quoted, and reads back the same. A missed symbol, by contrast, goes out bare.</summary>
    private static bool OnlyEscapesMore(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        if (question.Member()!.Name is "IsSymbol" or "IsPunctuation" || CharMethods.Table.Find(question.Member()) == CharMethod.MapsCase) return false;
        var choice = walk.Driver.Type.IsBoolean() ? walk.Driver.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() : null;
        return (question.NamedOwner() is { } owner && (owner.IsNamedWith(EscapeWords) || owner.ContainingType.IsNamedWith("escape", "escaper"))) || inquiry.Program.Remember(nameof(OnlyEscapesMore), walk.Driver, () =>
            walk.Driver.Descendants().Any(part => part is ILiteralOperation && part.TextConstant()?.Contains(@"\u") == true)
            || choice?.Descendants().Any(part => part.Member().IsNamedWith(EscapeWords)) == true);
    }

    /// <summary>As in <c>new ConsoleKeyInfo(c, key, char.IsUpper(c), ...)</c>, where the framework takes one char and no more.</summary>
    private static bool DescribesUnit(Inquiry inquiry, IOperation question) => question.Type.IsBoolean() && Call.From(question)?.Argument(0) is { } unit
        && ForwardTrace.Nearby(inquiry, question) is { Count: > 0 } uses
        && uses.All(use => use.Call is { IsConstructor: true } made && !made.Method.IsInSource() && inquiry.AreSame(made.Argument(0), unit));
}
