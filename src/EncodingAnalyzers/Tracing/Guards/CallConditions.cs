namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Evaluates the conditions that are calls or predicates, under a supposition.</summary>
internal static class CallConditions
{
    private static readonly UnitRange NotFound = new(-1, -1);

    public static bool? EvaluateCall(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (inquiry.Facts.TestSequence(inquiry, call, supposed) is { } result)
            return result;
        if (call.Method.IsInSource())
            return inquiry.RunHelper(call, supposed).AsResult();
        if (call.Is(Apis.Membership))
            return inquiry.SearchResult(call.Operation, supposed) is null ? null : false;
        if (inquiry.RangeTestedBy(call, supposed) is not { } range)
            return null;

        return BoundsOf(call) is { } bounds ? range.LiesIn(bounds) : KnownTest(call.Method, range);
    }

    /// <summary>Whether a lambda or method group accepts the supposed unit.</summary>
    public static bool? Accepts(this Inquiry inquiry, IOperation? predicate, UnitRange range) =>
        predicate.AsDelegateTarget() switch
        {
            IAnonymousFunctionOperation { Symbol.Parameters: [var unit, ..] } lambda => inquiry
                .Run(lambda.Body, SupposeParameter(unit, range))
                .AsResult(),
            IMethodReferenceOperation { Method: { Parameters: [var unit] } method } => KnownTest(method, range)
                ?? inquiry.RunHelper(method, SupposeParameter(unit, range)).AsResult(),
            _ => null,
        };

    /// <summary>The result -1 of looking for the supposed unit among constants that cannot hold it.</summary>
    public static UnitRange? SearchResult(this Inquiry inquiry, IOperation search, Supposition supposed)
    {
        if (Call.From(inquiry.Definition(search)) is not { Subject: { } set } call)
            return null;
        if (!call.Is(Apis.IndexOf) && !call.Is(Apis.Membership))
            return null;
        if (call.Argument(call.Instance is null ? 1 : 0) is not { } unit)
            return null;
        if (inquiry.RangeOf(unit, supposed) is not { } range)
            return null;

        return inquiry.Facts.HasOnlyUnitsBelow(inquiry, set, range.Min) ? NotFound : null;
    }

    private static Supposition SupposeParameter(IParameterSymbol unit, UnitRange range) =>
        new(range) { IsUnit = operation => operation.Variable().IsSameAs(unit) };

    /// <summary>A test takes the unit, or a text and an index as <c>char.IsSurrogate(text, i)</c> does.</summary>
    private static UnitRange? RangeTestedBy(this Inquiry inquiry, Call test, Supposition supposed)
    {
        if (test.Arguments is [var text, var index] && text.Value.Type.IsString() && index.Value.Type.IsInteger())
            return supposed.IsUnit(test.Operation) ? supposed.Range : null;

        return test.Argument(0) is { } unit ? inquiry.RangeOf(unit, supposed) : null;
    }

    /// <summary>The constant bounds in <c>char.IsBetween(c, min, max)</c>.</summary>
    private static UnitRange? BoundsOf(Call test)
    {
        if (!test.Is(Apis.CharIsBetween))
            return null;
        if (test.Argument(1).IntegerConstant() is not { } min || test.Argument(2).IntegerConstant() is not { } max)
            return null;

        return new(min, max);
    }

    private static bool? KnownTest(IMethodSymbol method, UnitRange range) =>
        CharMethods.Table.Find(method) switch
        {
            CharMethod.AsciiOnly when range.Min >= UnitRange.FirstNonAscii => false,
            CharMethod.BmpOnly when range.LiesIn(UnitRange.Surrogates) == true || range.Min > char.MaxValue => false,
            CharMethod.KnowsPairs when method.Is(Apis.IsSurrogate) => range.LiesIn(UnitRange.Surrogates),
            CharMethod.KnowsPairs when method.Is(Apis.PairStartTest) => range.LiesIn(UnitRange.HighSurrogates),
            CharMethod.KnowsPairs when method.Is(Apis.IsLowSurrogate) => range.LiesIn(UnitRange.LowSurrogates),
            _ => null,
        };
}
