using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Knowledge;

/// <summary>A row of <see cref="Types"/>: one type, or with <c>Some.Namespace.*</c> every type in a namespace.</summary>
/// <remarks>
/// Each type symbol is resolved against a row once, and the answer lives as long as the symbol does.
/// Resolving from the symbol's side costs nothing for the rows that a project never meets,
/// and it survives missing and duplicate references.
/// </remarks>
internal sealed class KnownType(string fullName)
{
    private const string AnyType = "*";

    private static readonly ConditionalWeakTable<ITypeSymbol, Kinship[]> Resolved = new();
    private static int count;

    private readonly int slot = count++;
    private readonly string[] parts = fullName.Split('.');

    /// <summary>The name without arity.</summary>
    public string FullName => fullName;

    /// <summary>The type's own name, as code spells it.</summary>
    public string Name => parts[parts.Length - 1];

    public Kinship KinshipOf(ITypeSymbol? type)
    {
        if (type is null)
            return Kinship.None;

        var answers = Resolved.GetValue(type.OriginalDefinition, static _ => new Kinship[count]);
        if (answers[slot] == Kinship.Unresolved)
            answers[slot] = Resolve(type.OriginalDefinition);

        return answers[slot];
    }

    private Kinship Resolve(ITypeSymbol type)
    {
        if (Matches(type, parts))
            return Kinship.Same;

        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (Matches(parent, parts))
                return Kinship.Inherits;
        }

        foreach (var contract in type.AllInterfaces)
        {
            if (Matches(contract, parts))
                return Kinship.Implements;
        }

        return Kinship.None;
    }

    /// <summary>Whether the parts, in order, are the namespaces and the name of the type.</summary>
    public static bool Matches(ITypeSymbol? type, string[] parts)
    {
        ISymbol? part = type as INamedTypeSymbol;
        for (var at = parts.Length - 1; at >= 0; at--)
        {
            if (part is null || (parts[at] != AnyType && parts[at] != part.Name))
                return false;

            part = part.ContainingSymbol;
        }

        return part is INamespaceSymbol { IsGlobalNamespace: true };
    }
}

/// <summary>How close a type is to a known one, from far to near.</summary>
internal enum Kinship : byte
{
    Unresolved,
    None,
    Implements,
    Inherits,
    Same,
}

internal static class KnownTypeTests
{
    public static bool Is([NotNullWhen(true)] this ITypeSymbol? type, KnownType known) =>
        known.KinshipOf(type) == Kinship.Same;

    /// <summary>Whether the type is the known one, or derives from it.</summary>
    public static bool Inherits([NotNullWhen(true)] this ITypeSymbol? type, KnownType known) =>
        known.KinshipOf(type) >= Kinship.Inherits;

    public static bool InheritsOrImplements([NotNullWhen(true)] this ITypeSymbol? type, KnownType known) =>
        known.KinshipOf(type) >= Kinship.Implements;
}
