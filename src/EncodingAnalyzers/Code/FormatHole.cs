using System.Globalization;
using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Code;

/// <summary>A hole of a composite format, such as <c>{0:X2}</c>.</summary>
/// <param name="Start">Where its opening brace is.</param>
/// <param name="End">The place after its closing brace.</param>
/// <param name="Before">The text since the previous hole.</param>
/// <param name="After">The text up to the next hole.</param>
/// <param name="Format">What follows its colon, if it has one.</param>
internal sealed record FormatHole(int Start, int End, string Before, string After, string? Format)
{
    private const int NumberGroup = 1;
    private const int FormatGroup = 2;

    private static readonly Regex Holes = new(Markers.FormatHolePattern, RegexOptions.CultureInvariant);

    /// <summary>The first hole for the value at a position.</summary>
    public static FormatHole? Find(string composite, int position)
    {
        var number = position.ToString(CultureInfo.InvariantCulture);
        var holes = Holes.Matches(composite).Cast<Match>().Where(match => match.Groups[NumberGroup].Success).ToList();
        var at = holes.FindIndex(match => match.Groups[NumberGroup].Value == number);
        if (at < 0)
            return null;

        var hole = holes[at];
        var previousEnd = at > 0 ? EndOf(holes[at - 1]) : 0;
        var nextStart = at + 1 < holes.Count ? holes[at + 1].Index : composite.Length;
        var before = composite.Substring(previousEnd, hole.Index - previousEnd);
        var after = composite.Substring(EndOf(hole), nextStart - EndOf(hole));
        var format = hole.Groups[FormatGroup];
        return new(hole.Index, EndOf(hole), before, after, format.Success ? format.Value : null);
    }

    private static int EndOf(Match hole) => hole.Index + hole.Length;
}
