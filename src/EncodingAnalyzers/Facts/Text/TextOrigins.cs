using System.Collections.Immutable;

namespace EncodingAnalyzers.Facts.Text;

/// <summary>One thing that a text, or a part of it, can be.</summary>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Producer">The expression that made it.</param>
/// <param name="MaxUnit">The highest char that it can hold.</param>
internal sealed record TextOrigin(TextKind Kind, Value Producer, char MaxUnit = char.MaxValue)
{
    /// <summary>The variables that a thorough search passed on its way here.</summary>
    public ImmutableStack<ISymbol> Path { get; init; } = ImmutableStack<ISymbol>.Empty;

    /// <summary>For a text that others supply: what the code in sight supplies in the same place.</summary>
    public IReadOnlyList<TextOrigin> Siblings { get; init; } = [];

    /// <summary>Whether only a piece of it, between two separators, gets here.</summary>
    public bool IsSplitOff { get; init; }

    public static TextOrigin Ascii(Value producer) => new(TextKind.Ascii, producer, CodeUnits.LastAscii);
}

/// <summary>Answers: is this text known to be ASCII, and if not, where does it come from?</summary>
internal static class TextOrigins
{
    /// <summary>Works for strings, spans, builders, single chars, and any value that is formatted into text.</summary>
    public static IReadOnlyList<TextOrigin> TextOf(this Inquiry inquiry, Value text) =>
        inquiry.Shared(nameof(TextOf), text, () => TextTrace.Run(inquiry, text, TextSearch.AllOrigins));

    /// <summary>The same, up to the first origin that can be any text, which tells what chars can occur.</summary>
    public static IReadOnlyList<TextOrigin> CharsOf(this Inquiry inquiry, Value text) =>
        inquiry.Shared(nameof(CharsOf), text, () => TextTrace.Run(inquiry, text, TextSearch.UpToAnyText));

    public static bool IsAscii(this IReadOnlyList<TextOrigin> origins) => origins.IsBelow(CodeUnits.FirstNonAscii);

    /// <summary>Whether every char is known to be less than the limit.</summary>
    public static bool IsBelow(this IReadOnlyList<TextOrigin> origins, long limit) =>
        origins.Count > 0 && origins.All(origin => origin.MaxUnit < limit);

    /// <summary>Whether the text can hold a char at or above the limit. False when the search was cut short.</summary>
    public static bool MayReach(this IReadOnlyList<TextOrigin> origins, long limit) =>
        origins.Any(origin => origin.MaxUnit >= limit && origin.Kind != TextKind.OutOfReach);

    public static bool MayHoldPairs(this IReadOnlyList<TextOrigin> origins) => origins.Any(MayHoldPair);

    private static bool MayHoldPair(TextOrigin origin)
    {
        if (origin.Kind == TextKind.OutOfReach)
            return false;
        if (origin.Producer.Operation.TextConstant() is { } constant)
            return constant.HasCharBetween(CodeUnits.FirstSurrogate, CodeUnits.LastSurrogate);

        return origin.MaxUnit >= CodeUnits.FirstSurrogate;
    }
}
