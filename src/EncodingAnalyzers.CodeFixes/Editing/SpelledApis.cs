namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>A fix spells out the names that it writes, and recognises code by the same names.</summary>
internal static class SpelledApis
{
    public static bool Is([NotNullWhen(true)] this ITypeSymbol? type, string fullName) =>
        KnownType.Matches(type, fullName.Split('.'));

    public static bool Is(this Call call, KnownType type, params string[] names) =>
        names.Contains(call.Name) && call.Method.ContainingType.Inherits(type);

    public static IOperation? Argument(this Call call, string name) =>
        call.Argument(parameter => parameter.Name == name);
}
