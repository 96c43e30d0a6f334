namespace EncodingAnalyzers.Facts.Text;

/// <summary>The calls that give ASCII or not depending on their arguments, so that a table row cannot tell.</summary>
internal static class AsciiCalls
{
    public static bool GivesAscii(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Method.IsInSource()) return false;
        var format = call.Argument("format");
        return call.Name switch
        {
            "ToString" when call.Instance?.Type.IsDate() == true => IsNumericDateFormat(format.TextConstant()) || (IsInvariant(call) && IsAsciiFormat(format)),
            "ToString" when call.Instance?.Type.FormatsAsAscii() == true => IsAsciiFormat(format) && format.TextConstant() is not ['C' or 'c', ..],
            "Serialize" => call.WritesEscapedJson(),
            "Where" or "TakeWhile" => inquiry.Accepts(call.Argument(1), UnitRange.NonAscii) == false,
            "Replace" when call.Method.ContainingType.Is(Types.Regex) =>
                PatternUse.Behind(inquiry, call) is { Pattern: var pattern } && AsciiPatterns.MatchesNonAsciiText(pattern) == true
                && call.Argument("replacement") is { } replacement && inquiry.CharsOf(at.With(replacement)).IsAscii(),
            "Substring" or "Slice" or "AsSpan" when call.Subject is { } text && call.Argument("length") is { } length =>
                inquiry.IsScannedAscii(text, call.Argument(parameter => parameter.Name is "startIndex" or "start")!, length),
            _ => false,
        };
    }

    /// <summary>Whether a date format writes no month or day names in the user's language.</summary>
    public static bool IsNumericDateFormat(string? format) => format switch
    {
        null => false,
        [var standard] => standard is 'o' or 'O' or 'r' or 'R' or 's' or 'u',
        _ => format.All(unit => unit < 0x80 && unit is not ('t' or 'g')) && !format.Contains("MMM") && !format.Contains("ddd"),
    };

    private static bool IsAsciiFormat(IOperation? format) => format is null || format.TextConstant()?.All(unit => unit < 0x80) != false;

    private static bool IsInvariant(Call call) => call.Argument("provider").WithoutConversions().Member()?.Name is "InvariantCulture" or "InvariantInfo";
}
