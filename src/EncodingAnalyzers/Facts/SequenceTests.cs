namespace EncodingAnalyzers.Facts;

/// <summary>The tests of a whole string or byte sequence that fail when one unit in it is not ASCII.</summary>
internal static class SequenceTests
{
    public static bool? TestSequence(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (call.Method.IsInSource())
            return null;
        if (call.Is(Apis.RegexIsMatch))
            return inquiry.TestByPattern(call, supposed);
        if (!supposed.Holds(call.Subject))
            return null;
        if (inquiry.MustFail(call, supposed.Range))
            return false;

        return inquiry.MustPass(call, supposed.Range) ? true : null;
    }

    public static bool? CompareSequence(
        this Inquiry inquiry,
        IOperation left,
        IOperation right,
        BinaryOperatorKind kind,
        Supposition supposed
    )
    {
        // The two differ, so they compare as 1 does with 0.
        if (supposed.Holds(left) && IsNullOrAscii(right))
            return Conditions.Compare(new(1, 1), kind, 0);
        if (Call.From(inquiry.Definition(left)) is not { } call)
            return null;

        // UTF-8 has more bytes than chars exactly when some char is not ASCII.
        if (
            call.Is(Apis.EncodingGetByteCount)
            && supposed.Holds(call.Argument(0))
            && supposed.Holds(right.AsLengthOf())
        )
        {
            var isUtf8 = inquiry.KnownEncodingsOf(new(call.Instance!)).IsAlways(EncodingKind.Utf8);
            return isUtf8 ? Conditions.Compare(new(1, int.MaxValue), kind, 0) : null;
        }

        var findsOne =
            call.Is(Apis.IndexOfAnyExceptInRange)
            && supposed.Holds(call.Subject)
            && AllowsOnlyLower(call, supposed.Range);
        return findsOne ? Conditions.Compare(new(0, int.MaxValue), kind, right.IntegerConstant()) : null;
    }

    private static bool? TestByPattern(this Inquiry inquiry, Call isMatch, Supposition supposed)
    {
        if (!supposed.Holds(isMatch.Argument(Parameters.Input)))
            return null;
        if (PatternUse.Behind(inquiry, isMatch) is not { Pattern: var pattern })
            return null;

        return supposed.Range == UnitRange.HighSurrogates
            ? AsciiPatterns.MatchesTextWithPair(pattern)
            : AsciiPatterns.MatchesNonAsciiText(pattern);
    }

    /// <summary>Whether the test is false for every sequence that has a unit in the range.</summary>
    private static bool MustFail(this Inquiry inquiry, Call test, UnitRange range)
    {
        if (test.Is(Apis.AsciiIsValid) || test.Is(Apis.IsNullOrEmpty))
            return true;
        if (test.Is(Apis.TestOfAll))
            return inquiry.Accepts(test.Argument(1), range) == false;

        return test.Is(Apis.TryParse) && test.Method.ContainingType.IsPlainValue();
    }

    /// <summary>Whether the test is true for every sequence that has a unit in the range.</summary>
    private static bool MustPass(this Inquiry inquiry, Call test, UnitRange range)
    {
        if (test.Is(Apis.TestOfAny))
            return inquiry.Accepts(test.Argument(1), range) == true;
        if (test.Is(Apis.ContainsAnyExceptInRange))
            return AllowsOnlyLower(test, range);
        if (!test.Is(Apis.ContainsAnyExcept))
            return false;

        return test.Argument(1) is { } allowed && inquiry.CharsOf(new(allowed)).IsBelow(range.Min);
    }

    /// <summary>Whether the upper bound that a search is given lies below the range.</summary>
    private static bool AllowsOnlyLower(Call search, UnitRange range) =>
        search.Argument(2).IntegerConstant() < range.Min;

    private static bool IsNullOrAscii(IOperation text) =>
        text.IsNull() || text.TextConstant()?.All(unit => unit < UnitRange.FirstNonAscii) == true;
}
