namespace EncodingAnalyzers.Facts.Text;

/// <summary>The calls that give ASCII or not depending on their arguments, so that a table row cannot tell.</summary>
internal static class AsciiCalls
{
    public static bool GivesAscii(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Method.IsInSource())
            return false;
        if (call.Is(Apis.EnumNames))
            return EnumOf(call).HasAsciiNames();
        if (call.Is(Apis.TextEncoderEncode))
            return inquiry.IsDefaultEncoder(at.With(call.Instance!));
        if (call.Is(Apis.UrlPathEncode))
            return inquiry.CharsOf(at.With(call.Argument(0)!)).IsAscii();
        if (call.Is(Apis.AnySerialize))
            return call.WritesEscapedJson();
        if (call.Is(Apis.FilterElements))
            return inquiry.Accepts(call.Argument(1), UnitRange.NonAscii) == false;
        if (call.Is(Apis.AnyReplace))
            return call.Method.ContainingType.Is(Types.Regex) && inquiry.ReplacesNonAscii(call, at);

        return call.Is(Apis.PartOfText) && inquiry.TakesScannedPart(call);
    }

    private static ITypeSymbol? EnumOf(Call names) =>
        names.Method.TypeArguments.FirstOrDefault() ?? (names.Argument(0) as ITypeOfOperation)?.TypeOperand;

    private static bool IsDefaultEncoder(this Inquiry inquiry, Value encoder) =>
        inquiry.SoleOriginOf(encoder)?.Operation.Uses(Apis.DefaultTextEncoder) == true;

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
