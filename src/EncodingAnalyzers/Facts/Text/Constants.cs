namespace EncodingAnalyzers.Facts.Text;

/// <summary>The constant parts of a text that is built at run time.</summary>
internal static class Constants
{
    private const int MaxHops = 6;

    /// <summary>The constants that the text can start with.</summary>
    public static IEnumerable<string> PrefixesOf(this Inquiry inquiry, Value text) => inquiry.Ends(text, last: false, endsAtGap: false, MaxHops);

    /// <summary>The constants that the text can end with, as a path ends with its extension.</summary>
    public static IEnumerable<string> SuffixesOf(this Inquiry inquiry, Value text, bool endsAtGap = false) => inquiry.Ends(text, last: true, endsAtGap, MaxHops);

    /// <summary>Every string and char constant in the member that holds the operation.</summary>
    public static IReadOnlyList<string> ConstantsAround(this Inquiry inquiry, IOperation operation) =>
        inquiry.Program.Remember<IReadOnlyList<string>>(nameof(ConstantsAround), operation.Root(), () => [.. operation.Root().Descendants().Select(OperationFacts.TextConstant).OfType<string>()]);

    private static IEnumerable<string> Ends(this Inquiry inquiry, Value text, bool last, bool endsAtGap, int hops) => hops == 0 ? [] : inquiry.OriginsOf(text, endsAtGap).OfType<Value>().SelectMany(origin =>
    {
        if (origin.Operation.TextConstant() is { } constant) return [constant];
        var parts = origin.Operation switch
        {
            IBinaryOperation sum when sum.IsConcatenation() => sum.Operands(),
            IInterpolatedStringOperation interpolated => interpolated.Parts.Select(part => (part as IInterpolatedStringTextOperation)?.Text ?? (part as IInterpolationOperation)?.Expression ?? part),
            var other when Call.From(other) is { } call && (call.Is(Types.Path, "Combine", "Join", "ChangeExtension") || call.Is(Types.String, "Concat")) => Placement.FormattedValues(call),
            var other when Call.From(other) is { } call && (call.Argument("searchPattern") ?? call.Argument("format") ?? call.Argument("uriString") ?? call.Argument("fileName")) is { } pattern => [pattern],
            _ => [],
        };
        return (last ? parts.LastOrDefault() : parts.FirstOrDefault()) is { } end ? inquiry.Ends(origin.With(end), last, endsAtGap, hops - 1) : [];
    });
}
