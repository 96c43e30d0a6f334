namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Where one char stood for one byte, code can take a position in the text for a position in the bytes.</summary>
internal static class Offsets
{
    /// <summary>Whether a length or a position that is found in the text is used on anything but that text.</summary>
    public static bool AreTakenFrom(FixSite site, IOperation text)
    {
        var spread = Spread.OfContent(site.Solution, text);
        var numbers = spread
            .Places.Select(place => new Use(new(place.WithConversions())).Consumer)
            .OfType<IOperation>()
            .Where(IsOffset);
        var uses = numbers.SelectMany(number => site.Solution.About(number).UsesOfNumber(number));
        return uses.Any(use => LeavesText(use, spread));
    }

    private static bool IsOffset(IOperation number) =>
        number.Type.IsInteger() && (IsSizeOfText(number) || Limits.IsFound([number]));

    private static bool IsSizeOfText(IOperation number) =>
        number.AsLengthOf()?.Type.IsText() == true || number.Uses(Apis.GetByteCount);

    public static bool LeavesText(Use use, Spread spread)
    {
        if (use.IsTest() || Placement.Of(use.Operation) is not null)
            return false;

        return use.SequenceAt() is not { } sequence || !spread.Holds(sequence);
    }
}
