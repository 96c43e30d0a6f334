namespace EncodingAnalyzers.Facts.Text;

/// <summary>The calls that give ASCII or not depending on their arguments, so that a table row cannot tell.</summary>
internal static class AsciiCalls
{
    public static bool GivesAscii(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Method.IsInSource())
            return false;
        if (call.Is(Apis.AnyToString))
            return FormatsToAscii(call);
        if (call.Is(Apis.AnySerialize))
            return call.WritesEscapedJson();
        if (call.Is(Apis.FilterElements))
            return inquiry.Accepts(call.Argument(1), UnitRange.NonAscii) == false;
        if (call.Is(Apis.AnyReplace))
            return call.Method.ContainingType.Is(Types.Regex) && inquiry.ReplacesNonAscii(call, at);

        return call.Is(Apis.PartOfText) && inquiry.TakesScannedPart(call);
    }

    /// <summary>Whether a date format writes no month or day names in the user's language.</summary>
    public static bool IsNumericDateFormat(string? format) =>
        format switch
        {
            null => false,
            [var standard] => standard is 'o' or 'O' or 'r' or 'R' or 's' or 'u',
            _ => format.All(unit => unit is <= CodeUnits.LastAscii and not ('t' or 'g'))
                && !format.Contains(Markers.MonthNameFormat)
                && !format.Contains(Markers.DayNameFormat),
        };

    private static bool FormatsToAscii(Call toString)
    {
        if (toString.Instance is not { Type: var type })
            return false;

        var format = toString.Argument(Parameters.Format).TextConstant();
        var isAsciiFormat = format is null || format.All(unit => unit <= CodeUnits.LastAscii);
        if (type.IsDate())
            return IsNumericDateFormat(format) || (IsInvariant(toString) && isAsciiFormat);

        var isCurrency = format is ['C' or 'c', ..];
        return type.FormatsAsAscii() && isAsciiFormat && !isCurrency;
    }

    private static bool IsInvariant(Call call) =>
        call.Argument(Parameters.Provider).WithoutConversions().Uses(Apis.InvariantCulture);

    private static bool ReplacesNonAscii(this Inquiry inquiry, Call replace, Value at)
    {
        if (PatternUse.Behind(inquiry, replace) is not { Pattern: var pattern })
            return false;
        if (AsciiPatterns.MatchesNonAsciiText(pattern) != true)
            return false;

        return replace.Argument(Parameters.Replacement) is { } replacement
            && inquiry.CharsOf(at.With(replacement)).IsAscii();
    }

    private static bool TakesScannedPart(this Inquiry inquiry, Call slice)
    {
        if (slice.Subject is not { } text || slice.Argument(Parameters.Length) is not { } length)
            return false;

        return inquiry.IsScannedAscii(text, slice.Argument(Parameters.SliceStart)!, length);
    }
}
