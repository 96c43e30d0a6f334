namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>A fix spells out the names that it writes, and recognises code by the same names.</summary>
internal static class SpelledApis
{
    public static bool Is([NotNullWhen(true)] this ITypeSymbol? type, string fullName) =>
        KnownType.Matches(type, fullName.Split('.'));
}
