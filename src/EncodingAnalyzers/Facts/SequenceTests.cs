namespace EncodingAnalyzers.Facts;

/// <summary>The tests of a whole string or byte sequence that fail when one unit in it is not ASCII.</summary>
internal static class SequenceTests
{
    public static bool? TestSequence(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (call.Method.IsInSource()) return null;
        if (call.Is(Types.Regex, "IsMatch"))
        {
            if (!supposed.Holds(call.Argument("input")) || PatternUse.Behind(inquiry, call) is not { Pattern: var pattern }) return null;
            return supposed.Range == UnitRange.HighSurrogates ? AsciiPatterns.MatchesTextWithPair(pattern) : AsciiPatterns.MatchesNonAsciiText(pattern);
        }

        if (!supposed.Holds(call.Subject)) return null;
        return call.Name switch
        {
            "IsValid" when call.Method.ContainingType.Is(Types.Ascii) => false,
            "IsNullOrEmpty" => false,
            "All" or "TrueForAll" => inquiry.Accepts(call.Argument(1), supposed.Range) == false ? false : null,
            "Any" or "Exists" => inquiry.Accepts(call.Argument(1), supposed.Range) == true ? true : null,
            "ContainsAnyExceptInRange" => call.Argument(2).IntegerConstant() < supposed.Range.Min ? true : null,
            "ContainsAnyExcept" => call.Argument(1) is { } allowed && inquiry.CharsOf(new(allowed)).IsBelow(supposed.Range.Min) ? true : null,
            "TryParse" or "TryParseExact" when call.Method.ContainingType.FormatsAsAscii() => false,
            _ => null,
        };
    }

    public static bool? CompareSequence(this Inquiry inquiry, IOperation left, IOperation right, BinaryOperatorKind kind, Supposition supposed)
    {
        if (supposed.Holds(left) && (right.IsNull() || right.TextConstant()?.All(unit => unit < 0x80) == true)) return Conditions.Compare(new(1, 1), kind, 0);
        if (Call.From(inquiry.Definition(left)) is not { } call) return null;

        // UTF-8 has more bytes than chars exactly when some char is not ASCII.
        if (call.Is(Types.Encoding, "GetByteCount") && supposed.Holds(call.Argument(0)) && supposed.Holds(right.AsLengthOf()))
        {
            return inquiry.KnownEncodingsOf(new(call.Instance!)).IsAlways(EncodingKind.Utf8) ? Conditions.Compare(new(1, int.MaxValue), kind, 0) : null;
        }

        var findsOne = call.Name == "IndexOfAnyExceptInRange" && supposed.Holds(call.Subject) && call.Argument(2).IntegerConstant() < supposed.Range.Min;
        return findsOne ? Conditions.Compare(new(0, int.MaxValue), kind, right.IntegerConstant()) : null;
    }

    /// <summary>Whether the operation is the supposed sequence, or a view of it.</summary>
    public static bool Holds(this Supposition supposed, IOperation? operation)
    {
        operation = operation.WithoutConversions();
        while (operation.Member()?.Name is "AsSpan" or "ToCharArray" or "EnumerateRunes") operation = operation!.Subject().WithoutConversions();
        return operation is not null && supposed.IsSequence(operation);
    }
}
