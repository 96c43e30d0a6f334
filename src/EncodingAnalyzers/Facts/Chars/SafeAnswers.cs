namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Recognises a test whose wrong answer for half a pair changes no result.</summary>
internal static class SafeAnswers
{
    public static bool IsHarmless(Inquiry inquiry, IOperation question, CharWalk walk) =>
        OnlyEscapesMore(inquiry, question, walk) || DescribesUnit(inquiry, question);

    /// <summary>
    /// What is not taken for a letter gets escaped or quoted, and reads back the same. A missed symbol, by contrast,
    /// goes out bare.
    /// </summary>
    private static bool OnlyEscapesMore(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        if (question.Uses(Apis.SymbolTests) || question.MapsCase())
            return false;

        return inquiry.Program.Remember(nameof(OnlyEscapesMore), walk.Driver, () =>
            WritesEscapes(walk.Driver) || DecidesOnEscaping(walk.Driver)
        );
    }

    private static bool WritesEscapes(IOperation driver) =>
        driver
            .Descendants()
            .Any(part => part is ILiteralOperation && part.TextConstant()?.Contains(Markers.CharEscape) == true);

    private static bool DecidesOnEscaping(IOperation driver)
    {
        if (!driver.Type.IsBoolean())
            return false;

        var choice = driver.Ancestors().OfType<IConditionalOperation>().FirstOrDefault();
        return choice is not null && choice.Descendants().Any(part => part.Member().IsNamedWith(Words.Escaping));
    }

    /// <summary>As in <c>new ConsoleKeyInfo(c, key, char.IsUpper(c), ...)</c>, which takes just one char.</summary>
    private static bool DescribesUnit(Inquiry inquiry, IOperation question)
    {
        if (!question.Type.IsBoolean() || Call.From(question)?.Argument(0) is not { } unit)
            return false;

        var uses = ForwardTrace.Nearby(inquiry, question);
        return uses.Count > 0 && uses.All(IsBesideUnit);

        bool IsBesideUnit(Use use) =>
            use.Call is { IsConstructor: true } made
            && !made.Method.IsInSource()
            && inquiry.AreSame(made.Argument(0), unit);
    }
}
