namespace EncodingAnalyzers.Knowledge;

/// <summary>A row of <see cref="Parameters"/>: the names under which known APIs take one kind of argument.</summary>
/// <param name="names">The names, parted by spaces.</param>
internal sealed class Spelling(string names)
{
    private readonly string[] names = names.Split(' ');

    public bool Has(string? name) => Array.IndexOf(names, name) >= 0;
}

internal static class KnownMemberTests
{
    public static bool Is([NotNullWhen(true)] this ISymbol? member, Api api) => api.Has(member);

    public static bool Is([NotNullWhen(true)] this IParameterSymbol? parameter, Spelling spelling) =>
        spelling.Has(parameter?.Name);
}
