namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Finds the signs that the author of some code has dealt with surrogate pairs.</summary>
internal static class PairCare
{
    /// <summary>Whether the code, apart from one place in it, tests for surrogates or decodes pairs.</summary>
    public static bool KnowsPairs(this Inquiry inquiry, IOperation code, IOperation? except = null) =>
        inquiry.SignsOfPairs(code).Any(sign => sign != except);

    public static List<IOperation> SignsOfPairs(this Inquiry inquiry, IOperation code) =>
        inquiry.Program.Remember(nameof(SignsOfPairs), code, () =>
            code.DescendantsAndSelf().Where(part => ShowsCareForPairs(inquiry, part)).ToList()
        );

    public static bool ExcludesSurrogates(this Inquiry inquiry, IOperation unit) =>
        inquiry.UnitExcludes(unit, UnitRange.HighSurrogates) && inquiry.UnitExcludes(unit, UnitRange.LowSurrogates);

    /// <summary>Whether the place is only reached when the char at the position is not the second half of a pair.</summary>
    public static bool RulesOutLowHalf(this Inquiry inquiry, IOperation text, IOperation position, IOperation place) =>
        inquiry.IsUnreachable(place, inquiry.SupposeElement(text, position, UnitRange.LowSurrogates));

    private static bool ShowsCareForPairs(Inquiry inquiry, IOperation part)
    {
        if (CharMethods.Table.Find(part.Member()) == CharMethod.KnowsPairs)
            return true;
        if (part is ILiteralOperation or IFieldReferenceOperation && IsBoundOfPairs(part.IntegerConstant()))
            return true;
        if (part.Uses(Apis.SignsOfPairs))
            return true;

        return part is IInvocationOperation call && IsPairHelper(inquiry, call.TargetMethod);
    }

    private static bool IsBoundOfPairs(long? number) =>
        number
            is (>= CodeUnits.LastBeforeSurrogates and <= CodeUnits.FirstAfterSurrogates)
                or char.MaxValue
                or CodeUnits.FirstSupplementary;

    /// <summary>A helper is judged by its text, which saves binding every helper that a loop calls.</summary>
    private static bool IsPairHelper(Inquiry inquiry, IMethodSymbol helper)
    {
        if (!helper.IsInSource())
            return false;
        if (!helper.Parameters.Any(parameter => parameter.Type.IsChar() || parameter.Type.IsInteger()))
            return false;

        return helper.DeclaringSyntaxReferences.Any(declaration =>
            inquiry.Program.Remember(nameof(IsPairHelper), helper.OriginalDefinition, () => SpellsPairs(declaration))
        );
    }

    private static bool SpellsPairs(SyntaxReference declaration)
    {
        var code = declaration.GetSyntax().ToString();
        return Markers.CareForPairs.Any(word => code.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);
    }
}
