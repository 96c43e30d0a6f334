using System.Globalization;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Spells the tests for a pair at a position, with constants folded.</summary>
internal static class PairTests
{
    /// <summary>Whether a position above 0 lies inside a pair.</summary>
    public static string Before(IOperation text, string position) =>
        text.Type.IsString()
            ? $"char.IsSurrogatePair({text.Syntax}, {Less(position)})"
            : $"char.IsHighSurrogate({text.Syntax}[{Less(position)}])";

    /// <summary>
    /// The position, or the one before it when it lies inside a pair and above <paramref name="floor"/>.
    /// </summary>
    public static string StepBack(IOperation text, string position, long? constant, int floor)
    {
        var aboveFloor = constant > floor ? "" : $"{position} > {floor} && ";
        return $"{aboveFloor}{Before(text, position)} ? {Less(position)} : {position}";
    }

    public static string Less(string position)
    {
        if (Number(position) is { } number)
            return (number - 1).ToString(CultureInfo.InvariantCulture);
        if (position.EndsWith(" - 1", StringComparison.Ordinal))
            return position.Substring(0, position.Length - 1) + "2";
        return $"{position} - 1";
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
