namespace EncodingAnalyzers.Knowledge;

// The members about single chars and surrogate pairs.
internal static partial class Apis
{
    public static readonly Api AnyConvertFromUtf32 = Api.Named("ConvertFromUtf32");
    public static readonly Api AnyConvertToUtf32 = Api.Named("ConvertToUtf32");
    public static readonly Api AsciiIsValid = Api.Of(Types.Ascii, "IsValid");
    public static readonly Api CaseTests = Api.Named("IsUpper IsLower");
    public static readonly Api CharConvertToUtf32 = Api.Of(Types.Char, "ConvertToUtf32");
    public static readonly Api CharIsBetween = Api.Of(Types.Char, "IsBetween");
    public static readonly Api DigitQuestions = Api.Of(Types.Char, "IsDigit IsNumber GetNumericValue");
    public static readonly Api GetNumericValue = Api.Named("GetNumericValue");
    public static readonly Api IsAscii = Api.Named("IsAscii");
    public static readonly Api IsBmp = Api.Named("IsBmp");
    public static readonly Api IsHighSurrogate = Api.Named("IsHighSurrogate");
    public static readonly Api IsLowSurrogate = Api.Named("IsLowSurrogate");
    public static readonly Api IsSurrogate = Api.Named("IsSurrogate");
    public static readonly Api IsSurrogatePair = Api.Named("IsSurrogatePair");
    public static readonly Api IsSymbol = Api.Named("IsSymbol");
    public static readonly Api IsUpper = Api.Named("IsUpper");
    public static readonly Api LetterTests = Api.Named("IsLetter IsLetterOrDigit");
    public static readonly Api PairStartTest = Api.Named("IsHighSurrogate IsSurrogatePair");
    public static readonly Api RuneIsValid = Api.Of(Types.Rune, "IsValid");
    public static readonly Api SearchValuesCreate = Api.Of(Types.SearchValues, "Create");
    public static readonly Api SurrogateTests = Api.Of(
        Types.Char,
        "IsHighSurrogate IsLowSurrogate IsSurrogate IsSurrogatePair"
    );
    public static readonly Api SymbolTests = Api.Named("IsSymbol IsPunctuation");

    /// <summary>What uses a char only to match it with another.</summary>
    public static readonly Api CharMatching = Api.Named("CompareTo Contains GetHashCode");

    /// <summary>What can take its chars as a set.</summary>
    public static readonly Api CharSetTakers = Api.Named("Trim TrimStart TrimEnd Split SplitAny")
        .Or(Api.Named("IndexOfAny LastIndexOfAny IndexOfAnyExcept ContainsAny ContainsAnyExcept"))
        .Or(Types.SearchValues, "Create");

    /// <summary>What can take one char, or its position, for a whole character.</summary>
    public static readonly Api OneCharTakers = Api.Named(
            "Write ConvertToUtf32 ConvertFromUtf32 GetBytes GetByteCount ToInt32"
        )
        .Or(Types.Rune, ".ctor");

    /// <summary>What can make a text of one char.</summary>
    public static readonly Api OneCharTextMakers = Api.Named("ToString Substring Slice AsSpan")
        .Or(Types.String, ".ctor")
        .Or(Types.ReadOnlySpan, ".ctor")
        .Or(Types.Span, ".ctor");

    /// <summary>What takes one code point, and throws for a surrogate.</summary>
    public static readonly Api ScalarTakers = Api.Of(Types.Rune, ".ctor").Or(Types.Char, "ConvertFromUtf32");

    /// <summary>Beside <see cref="CharMethod.KnowsPairs"/>, what shows that the author thought of pairs.</summary>
    public static readonly Api SignsOfPairs = Api.Named("IsBmp Utf16SequenceLength")
        .Or(Types.UnicodeCategory, "Surrogate");
}
