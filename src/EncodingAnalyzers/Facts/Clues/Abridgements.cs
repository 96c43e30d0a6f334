namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: is this text shortened for a person to read?</summary>
internal static class Abridgements
{
    private const int LongestSuffix = 30;

    /// <summary>The constant with an ellipsis in the statement that cuts a text. Codes and keys get none.</summary>
    public static IOperation? EllipsisBeside(IOperation cut) =>
        cut.EnclosingStatement()?.Descendants().FirstOrDefault(HasEllipsis);

    private static bool HasEllipsis(IOperation part) =>
        part.TextConstant() is { Length: <= LongestSuffix } text && Markers.Ellipses.Any(text.Contains);
}
