using System.Globalization;

namespace EncodingAnalyzers.Runtime;

public readonly partial struct CodePoint
{
    /// <summary>The general category, by the Unicode version of the running framework.</summary>
    public static UnicodeCategory GetUnicodeCategory(CodePoint value) =>
#if NET
        CharUnicodeInfo.GetUnicodeCategory(value.Value);
#else
        value.IsBmp
            ? CharUnicodeInfo.GetUnicodeCategory((char)value.Value)
            : CharUnicodeInfo.GetUnicodeCategory(value.ToString(), 0);
#endif

    /// <summary>The number that the character stands for, or -1.</summary>
    public static double GetNumericValue(CodePoint value) =>
        value.IsBmp ? char.GetNumericValue((char)value.Value) : char.GetNumericValue(value.ToString(), 0);

    /// <summary>Whether the character is a letter of any script.</summary>
    public static bool IsLetter(CodePoint value) => GetUnicodeCategory(value) <= UnicodeCategory.OtherLetter;

    /// <summary>Whether the character is a decimal digit of any script.</summary>
    public static bool IsDigit(CodePoint value) => GetUnicodeCategory(value) == UnicodeCategory.DecimalDigitNumber;

    /// <summary>Whether the character is a letter or a decimal digit.</summary>
    public static bool IsLetterOrDigit(CodePoint value) =>
        GetUnicodeCategory(value) is <= UnicodeCategory.OtherLetter or UnicodeCategory.DecimalDigitNumber;

    /// <summary>Whether the character is a digit, a fraction or another number.</summary>
    public static bool IsNumber(CodePoint value) =>
        GetUnicodeCategory(value) is >= UnicodeCategory.DecimalDigitNumber and <= UnicodeCategory.OtherNumber;

    /// <summary>Whether the character is an upper-case letter.</summary>
    public static bool IsUpper(CodePoint value) => GetUnicodeCategory(value) == UnicodeCategory.UppercaseLetter;

    /// <summary>Whether the character is a lower-case letter.</summary>
    public static bool IsLower(CodePoint value) => GetUnicodeCategory(value) == UnicodeCategory.LowercaseLetter;

    /// <summary>Whether the character is punctuation.</summary>
    public static bool IsPunctuation(CodePoint value) =>
        GetUnicodeCategory(value) is >= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherPunctuation;

    /// <summary>Whether the character is a symbol, as most emoji are.</summary>
    public static bool IsSymbol(CodePoint value) =>
        GetUnicodeCategory(value) is >= UnicodeCategory.MathSymbol and <= UnicodeCategory.OtherSymbol;

    /// <summary>Whether the character is a space, line or paragraph separator.</summary>
    public static bool IsSeparator(CodePoint value) => value.IsBmp && char.IsSeparator((char)value.Value);

    /// <summary>Whether the character is white space.</summary>
    public static bool IsWhiteSpace(CodePoint value) => value.IsBmp && char.IsWhiteSpace((char)value.Value);

    /// <summary>Whether the character is a control character.</summary>
    public static bool IsControl(CodePoint value) => value.IsBmp && char.IsControl((char)value.Value);

    /// <summary>The upper-case form in a culture.</summary>
    public static CodePoint ToUpper(CodePoint value, CultureInfo culture) =>
        value.IsBmp
            ? new(char.ToUpper((char)value.Value, culture))
            : First(Require.NotNull(culture).TextInfo.ToUpper(value.ToString()));

    /// <summary>The lower-case form in a culture.</summary>
    public static CodePoint ToLower(CodePoint value, CultureInfo culture) =>
        value.IsBmp
            ? new(char.ToLower((char)value.Value, culture))
            : First(Require.NotNull(culture).TextInfo.ToLower(value.ToString()));

    /// <summary>The upper-case form in the invariant culture.</summary>
    public static CodePoint ToUpperInvariant(CodePoint value) => ToUpper(value, CultureInfo.InvariantCulture);

    /// <summary>The lower-case form in the invariant culture.</summary>
    public static CodePoint ToLowerInvariant(CodePoint value) => ToLower(value, CultureInfo.InvariantCulture);

    private static CodePoint First(string text) => new(char.ConvertToUtf32(text, 0));
}
