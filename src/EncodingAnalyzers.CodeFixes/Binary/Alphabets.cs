namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Base64 has '/', '+', '=' and both cases. Where one of them has a meaning, only hex is safe.</summary>
internal static class Alphabets
{
    private static readonly char[] Delimiters = ['/', '\\', '?', '&', '=', '+', '.'];

    /// <summary>The spellings to offer for some values, the main one first.</summary>
    public static IEnumerable<(BinarySpelling Spelling, Repair Repair)> Offers(
        FixSite site,
        IEnumerable<IOperation> values
    )
    {
        var takesBase64 = !Spread.OfContent(site.Solution, values).Places.Any(RefusesBase64);
        if (takesBase64)
            yield return (BinarySpelling.Base64, new(site, "Use Base64", Effect.Respells));

        yield return (
            BinarySpelling.Hex,
            new(site, "Use hex", Effect.Respells) { Choice = takesBase64 ? "Hex" : null }
        );
    }

    private static bool RefusesBase64(IOperation place)
    {
        var use = new Use(new(place));
        if (IsAddress(use) || IsTakenApart(use))
            return true;

        return Placement.Of(place) is { } text && $"{text.Before}{text.After}".IndexOfAny(Delimiters) >= 0;
    }

    private static bool IsAddress(Use use)
    {
        var taker = use.Consumer switch
        {
            IReturnOperation => use.Operation.EnclosingSymbol(),
            IAssignmentOperation store => store.Target.Variable(),
            _ => use.Parameter,
        };
        if (taker.IsNamedWith(Words.Addresses) || use.Operation.Variable().IsNamedWith(Words.Addresses))
            return use.Operation.Type.IsString() || use.Consumer is IReturnOperation;

        var owner = use.Consumer.Member()?.ContainingType;
        return owner.Is(Types.Path) || owner.Is(Types.Uri) || owner.Is(Types.AnyOfRegularExpressions);
    }

    private static bool IsTakenApart(Use use) =>
        use.IsSubject && (use.Consumer.Uses(Apis.AnySplit) || use.Consumer.Uses(Apis.ChangeCase));
}
