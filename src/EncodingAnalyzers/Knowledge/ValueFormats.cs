using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Knowledge;

/// <summary>The types that format themselves, and the formats that take no sign or word from the culture.</summary>
internal static class ValueFormats
{
    /// <summary>Hex and binary, which write a negative number as its bits.</summary>
    public static readonly Regex Bits = Pattern(@"^[XxBb]\d*$");

    /// <summary>The symbol is not ASCII even in the invariant culture, and in Adlam it has pairs.</summary>
    public static readonly Regex Currency = Pattern(@"^[Cc]\d*$");

    /// <summary>They give an integer no group or decimal separator, exponent or percent sign.</summary>
    public static readonly Regex Digits = Pattern(@"^(?:[GgRr]?|[Dd]\d*|[Ff]0|(?![A-Za-z]\d*$)[^.,%Ee]+)$");

    /// <summary>The only formats of a <c>TimeSpan</c> with the culture's decimal separator.</summary>
    public static readonly Regex LocalDuration = Pattern("^[Gg]$");

    public static readonly Regex EnumAsNumber = Pattern("^[Dd]$");

    public static readonly Regex InvariantDate = Pattern("^[OoRrsu]$");

    /// <summary>A standard format, or a custom one with a month, a day, an era or AM and PM in words.</summary>
    public static readonly Regex DateInWords = Pattern("^.?$|MMM|ddd|[tg]");

    /// <summary>Arabic cultures put U+200F into it. The time separator is ASCII in every culture.</summary>
    public static readonly Regex DateSeparator = Pattern("/");

    /// <summary>What a custom format copies as it stands.</summary>
    public static readonly Regex Quoted = Pattern(@"'[^']*'|""[^""]*""|\\.");

    /// <summary>No culture or format changes their text.</summary>
    public static readonly KnownType[] AlwaysAscii =
    [
        Types.Boolean,
        Types.Guid,
        Types.Version,
        Types.IPAddress,
        Types.IPEndPoint,
        Types.HttpMethod,
    ];

    public static bool IsAlwaysAscii(this ITypeSymbol? type) => AlwaysAscii.Any(type.Is);

    public static bool IsUnsigned(this ITypeSymbol? type) =>
        type?.SpecialType
            is SpecialType.System_Byte
                or SpecialType.System_UInt16
                or SpecialType.System_UInt32
                or SpecialType.System_UInt64;

    public static bool IsAnyInteger(this ITypeSymbol? type) => type.IsInteger() || type.Is(Types.BigInteger);

    public static bool IsAnyNumber(this ITypeSymbol? type) => type.IsNumber() || type.Is(Types.BigInteger);

    /// <summary>Whether the type's text is digits, signs or identifiers, and never a person's words.</summary>
    public static bool IsPlainValue(this ITypeSymbol? type) =>
        type.IsAnyNumber() || type.IsAlwaysAscii() || type.IsEnumOrDuration();

    private static bool IsEnumOrDuration(this ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Enum || type.Is(Types.TimeSpan);

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant);
}
