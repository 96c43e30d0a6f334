namespace EncodingAnalyzers.Symbols;

/// <summary>Recognises types by name, which needs no lookup in the compilation and survives missing or duplicate references.</summary>
internal static class TypeFacts
{
    /// <summary>Whether the type has this full name, without arity. <c>Some.Namespace.*</c> matches every type in that namespace.</summary>
    public static bool Is([NotNullWhen(true)] this ITypeSymbol? type, string fullName)
    {
        // Most types differ in their own name, and that needs no cast.
        if (type is null || (fullName[fullName.Length - 1] != '*' && !fullName.EndsWith(type.Name, StringComparison.Ordinal))) return false;
        ISymbol? part = type as INamedTypeSymbol;
        var end = fullName.Length;
        while (part is not (null or INamespaceSymbol { IsGlobalNamespace: true }) && end > 0)
        {
            var start = fullName.LastIndexOf('.', end - 1) + 1;
            var name = part.Name;
            if (fullName[start] != '*' && (name.Length != end - start || string.CompareOrdinal(fullName, start, name, 0, name.Length) != 0)) return false;
            part = part.ContainingSymbol;
            end = start - 1;
        }

        return end < 0 && part is INamespaceSymbol { IsGlobalNamespace: true };
    }

    public static bool Inherits([NotNullWhen(true)] this ITypeSymbol? type, string fullName)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (current.Is(fullName)) return true;
        }

        return false;
    }

    public static bool InheritsOrImplements([NotNullWhen(true)] this ITypeSymbol? type, string fullName)
    {
        if (type is null || type.Inherits(fullName)) return type is not null;
        foreach (var contract in type.AllInterfaces)
        {
            if (contract.Is(fullName)) return true;
        }

        return false;
    }

    public static bool IsEncoding(this ITypeSymbol? type) => type.Inherits("System.Text.Encoding");

    public static bool IsStream(this ITypeSymbol? type) => type.Inherits("System.IO.Stream");

    public static bool IsStringBuilder(this ITypeSymbol? type) => type.Is("System.Text.StringBuilder");

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsChar(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Char;

    public static bool IsBoolean(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    public static bool IsInteger(this ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsNumber(this ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static bool IsSpan(this ITypeSymbol? type) => type.Is("System.ReadOnlySpan") || type.Is("System.Span");

    public static bool IsWritableView(this ITypeSymbol? type) => type.Is("System.Span") || type.Is("System.Memory") || type.Is("System.ArraySegment");

    public static bool IsBytes(this ITypeSymbol? type) => type is INamedTypeSymbol named
        ? named.Arity > 0 && named.TypeArguments[named.Arity - 1].SpecialType == SpecialType.System_Byte && IsSequence(named)
        : type.ElementType()?.SpecialType == SpecialType.System_Byte;

    public static bool IsText(this ITypeSymbol? type) => type.IsString() || type.ElementType().IsChar();

    /// <summary>Whether the content of a value of this type can change after the value was assigned.</summary>
    public static bool IsMutableContainer(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol or IPointerTypeSymbol || type.IsWritableView() || type.IsStream() || type.IsStringBuilder() || type.Is("System.Collections.Generic.*");

    /// <summary>The element of a string, array, pointer, span, memory or framework collection; the value of a dictionary.</summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        IPointerTypeSymbol pointer => pointer.PointedAtType,
        { SpecialType: SpecialType.System_String } => IndexerType(type),
        INamedTypeSymbol { Arity: > 0 } generic when IsSequence(generic) => generic.TypeArguments[generic.Arity - 1],
        _ when type.IsStringBuilder() => IndexerType(type!),
        _ => null,
    };

    /// <summary>The type inside a task or a nullable, or else the type itself.</summary>
    public static ITypeSymbol? Unwrapped(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Arity: 1, Name: "Task" or "ValueTask" or "Nullable" } wrapper ? wrapper.TypeArguments[0] : type;

    private static ITypeSymbol? IndexerType(ITypeSymbol type) => type.GetMembers("this[]") is [IPropertySymbol indexer, ..] ? indexer.Type : null;

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.Name is "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" or "ArraySegment" or "ReadOnlySequence" or "IOrderedEnumerable"
        || type.Is("System.Collections.Generic.*") || type.Is("System.Collections.Immutable.*") || type.Is("System.Collections.Concurrent.*");
}
