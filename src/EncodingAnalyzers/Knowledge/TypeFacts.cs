namespace EncodingAnalyzers.Knowledge;

/// <summary>The families of types that hold text and bytes.</summary>
internal static class TypeFacts
{
    public static bool IsEncoding(this ITypeSymbol? type) => type.Inherits(Types.Encoding);

    public static bool IsStream(this ITypeSymbol? type) => type.Inherits(Types.Stream);

    public static bool IsStringBuilder(this ITypeSymbol? type) => type.Is(Types.StringBuilder);

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsChar(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Char;

    public static bool IsBoolean(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    public static bool IsInteger(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsNumber(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static bool IsSpan(this ITypeSymbol? type) => type.Is(Types.ReadOnlySpan) || type.Is(Types.Span);

    public static bool IsWritableView(this ITypeSymbol? type) =>
        type.Is(Types.Span) || type.Is(Types.Memory) || type.Is(Types.ArraySegment);

    public static bool IsBytes(this ITypeSymbol? type) =>
        type is INamedTypeSymbol named
            ? named.Arity > 0
                && named.TypeArguments[named.Arity - 1].SpecialType == SpecialType.System_Byte
                && IsSequence(named)
            : type.ElementType()?.SpecialType == SpecialType.System_Byte;

    public static bool IsText(this ITypeSymbol? type) => type.IsString() || type.ElementType().IsChar();

    /// <summary>Whether the content of a value of this type can change after the value was assigned.</summary>
    public static bool IsMutableContainer(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol or IPointerTypeSymbol
        || type.IsWritableView()
        || type.IsStream()
        || type.IsStringBuilder()
        || type.Is(Types.AnyOfGenericCollections);

    /// <summary>The element of a string, array, pointer, span, memory or framework collection; the value of a dictionary.</summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            IPointerTypeSymbol pointer => pointer.PointedAtType,
            { SpecialType: SpecialType.System_String } => IndexerType(type),
            INamedTypeSymbol { Arity: > 0 } generic when IsSequence(generic) => generic.TypeArguments[
                generic.Arity - 1
            ],
            _ when type.IsStringBuilder() => IndexerType(type!),
            _ => null,
        };

    /// <summary>The type inside a task or a nullable, or else the type itself.</summary>
    public static ITypeSymbol? Unwrapped(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Arity: 1, Name: "Task" or "ValueTask" or "Nullable" } wrapper
            ? wrapper.TypeArguments[0]
            : type;

    private static ITypeSymbol? IndexerType(ITypeSymbol type) =>
        type.GetMembers("this[]") is [IPropertySymbol indexer, ..] ? indexer.Type : null;

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.Name
            is "Span"
                or "ReadOnlySpan"
                or "Memory"
                or "ReadOnlyMemory"
                or "ArraySegment"
                or "ReadOnlySequence"
                or "IOrderedEnumerable"
        || type.Is(Types.AnyOfGenericCollections)
        || type.Is(Types.AnyOfImmutableCollections)
        || type.Is(Types.AnyOfConcurrentCollections);
}
