namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Finds the places of a solution where text becomes bytes or bytes become text.</summary>
internal static class Ends
{
    /// <summary>The sites that can be given an encoding of this kind.</summary>
    public static IEnumerable<TextSite> SitesIn(this SolutionIndex solution, EncodingKind kind)
    {
        var sites = TextSite.Names.Distinct().SelectMany(solution.Named).Select(TextSite.From).OfType<TextSite>();
        return solution.Own.Remember(nameof(SitesIn), kind, () =>
            sites.Where(site => solution.MayUse(site, kind)).ToList()
        );
    }

    public static bool MayUse(this SolutionIndex solution, TextSite site, EncodingKind kind) =>
        solution.About(site.Operation).EncodingOf(new(site.Encoding)).Any(encoding => encoding.Kind == kind);

    /// <summary>The sites that some of the spread goes into.</summary>
    public static IEnumerable<TextSite> SitesTaking(this Spread spread) =>
        spread
            .Places.Select(place => TextSite.From(place.ReceivingCall()?.Operation))
            .OfType<TextSite>()
            .Where(site => spread.Holds(site.Input))
            .Distinct();

    /// <summary>The casts and conversions between chars and bytes near a place. They are Latin-1 without the name.</summary>
    public static IEnumerable<IOperation> CastsNear(this SolutionIndex solution, IOperation place, bool toChar) =>
        solution.Neighbours(place).Where(part => IsCast(part, toChar));

    private static bool IsCast(IOperation part, bool toChar)
    {
        if (part is IMethodReferenceOperation group)
            return group.Uses(Apis.ConvertToCharOrByte) && group.Method.ReturnType.IsChar() == toChar;
        if (part.IsImplicit || CastAsTranscodingRule.OperandOf(part) is not { ConstantValue.HasValue: false } operand)
            return false;

        return toChar
            ? part.Type.IsChar() && operand.Type.IsInteger()
            : part.Type?.SpecialType == SpecialType.System_Byte && operand.Type.IsChar();
    }
}
