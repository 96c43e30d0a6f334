namespace EncodingAnalyzers.Facts.Text;

/// <summary>One thing that a text, or a part of it, can be.</summary>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Producer">The expression that made it.</param>
/// <param name="MaxUnit">The highest char that it can hold.</param>
internal sealed record TextOrigin(TextKind Kind, Value Producer, char MaxUnit = char.MaxValue)
{
    public static TextOrigin Ascii(Value producer) => new(TextKind.Ascii, producer, '\u007F');
}

/// <summary>Answers: is this text known to be ASCII, and if not, where does it come from?</summary>
internal static class TextOrigins
{
    /// <summary>Works for strings, spans, builders, single chars, and any value that is formatted into text.</summary>
    public static IReadOnlyList<TextOrigin> TextOf(this Inquiry inquiry, Value text) => inquiry.Shared(nameof(TextOf), text, () => TextTrace.Run(inquiry, text, TextSearch.AllOrigins));

    /// <summary>The same, up to the first origin that can be any text. That is enough to tell which chars can occur.</summary>
    public static IReadOnlyList<TextOrigin> CharsOf(this Inquiry inquiry, Value text) => inquiry.Shared(nameof(CharsOf), text, () => TextTrace.Run(inquiry, text, TextSearch.UpToAnyText));

    public static bool IsAscii(this IReadOnlyList<TextOrigin> origins) => origins.IsBelow(0x80);

    /// <summary>Whether every char is known to be less than the limit.</summary>
    public static bool IsBelow(this IReadOnlyList<TextOrigin> origins, long limit) => origins.Count > 0 && origins.All(origin => origin.MaxUnit < limit);

    /// <summary>Whether the text can hold a char at or above the limit. False also when the search was cut short.</summary>
    public static bool MayReach(this IReadOnlyList<TextOrigin> origins, long limit) => origins.Any(origin => origin.MaxUnit >= limit && origin.Kind != TextKind.OutOfReach);

    public static bool MayHoldPairs(this IReadOnlyList<TextOrigin> origins) =>
        origins.Any(origin => origin.Kind != TextKind.OutOfReach && (origin.Producer.Operation.TextConstant()?.HasCharBetween('\uD800', '\uDFFF') ?? origin.MaxUnit >= 0xD800));
}
