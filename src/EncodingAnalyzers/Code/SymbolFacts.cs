namespace EncodingAnalyzers.Code;

internal static class SymbolFacts
{
    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) =>
        symbol is not null
        && SymbolEqualityComparer.Default.Equals(symbol.OriginalDefinition, other?.OriginalDefinition);

    public static bool IsInSource(this ISymbol symbol) => symbol.Locations is [{ IsInSource: true }, ..];

    /// <summary>Whether code in another assembly can name the symbol.</summary>
    public static bool IsExternallyVisible(this ISymbol symbol)
    {
        for (var current = symbol; current is not (null or INamespaceSymbol); current = current.ContainingSymbol)
        {
            if (!IsOpenToOthers(current.DeclaredAccessibility))
                return false;
        }

        return true;
    }

    /// <summary>Whether a call that names the symbol may run another body.</summary>
    public static bool IsOverridable(this ISymbol symbol)
    {
        var isVirtual = symbol.IsVirtual || symbol.IsAbstract || symbol.IsOverride;
        return isVirtual && !symbol.IsSealed && symbol.ContainingType is not { IsSealed: true };
    }

    /// <summary>Whether the symbol can be reached through a call that names a base or interface member.</summary>
    public static bool FulfilsContract(this ISymbol symbol) => symbol.IsOverride || symbol.Contracts().Any();

    /// <summary>The interface members that a method or property implements.</summary>
    public static IEnumerable<ISymbol> Contracts(this ISymbol symbol)
    {
        if (symbol is not (IMethodSymbol or IPropertySymbol))
            return [];
        if (symbol is not { IsStatic: false, ContainingType: { } type })
            return [];

        // The name of an explicit implementation starts with that of its interface.
        var name = symbol.Name.Substring(symbol.Name.LastIndexOf('.') + 1);
        var namesakes = type.AllInterfaces.SelectMany(contract => contract.GetMembers(name));
        return namesakes.Where(member => type.FindImplementationForInterfaceMember(member).IsSameAs(symbol));
    }

    private static bool IsOpenToOthers(Accessibility accessibility) =>
        accessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
