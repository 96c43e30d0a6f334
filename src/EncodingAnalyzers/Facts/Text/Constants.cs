namespace EncodingAnalyzers.Facts.Text;

/// <summary>The constant parts of a text that is built at run time.</summary>
internal static class Constants
{
    private const int MaxHops = 6;

    /// <summary>The constants that the text can start with.</summary>
    public static IEnumerable<string> PrefixesOf(this Inquiry inquiry, Value text) =>
        inquiry.Ends(text, last: false, endsAtGap: false, MaxHops);

    /// <summary>The constants that the text can end with, as a path ends with its extension.</summary>
    public static IEnumerable<string> SuffixesOf(this Inquiry inquiry, Value text, bool endsAtGap = false) =>
        inquiry.Ends(text, last: true, endsAtGap, MaxHops);

    /// <summary>Every string and char constant in the member that holds the operation.</summary>
    public static IReadOnlyList<string> ConstantsAround(this Inquiry inquiry, IOperation operation)
    {
        var member = operation.Root();
        return inquiry.Program.Remember(nameof(ConstantsAround), member, () => ConstantsIn(member));
    }

    private static IReadOnlyList<string> ConstantsIn(IOperation code) =>
        [.. code.Descendants().Select(OperationFacts.TextConstant).OfType<string>()];

    private static IEnumerable<string> Ends(this Inquiry inquiry, Value text, bool last, bool endsAtGap, int hops)
    {
        return hops == 0 ? [] : inquiry.OriginsOf(text, endsAtGap).OfType<Value>().SelectMany(EndsOfOrigin);

        IEnumerable<string> EndsOfOrigin(Value origin)
        {
            if (origin.Operation.TextConstant() is { } constant)
                return [constant];

            var parts = PartsInOrder(origin.Operation);
            var end = last ? parts.LastOrDefault() : parts.FirstOrDefault();
            return end is null ? [] : inquiry.Ends(origin.With(end), last, endsAtGap, hops - 1);
        }
    }

    private static IEnumerable<IOperation> PartsInOrder(IOperation text)
    {
        if (text is IBinaryOperation sum && sum.IsConcatenation())
            return sum.Operands();
        if (text is IInterpolatedStringOperation interpolated)
            return interpolated.Parts.Select(ContentOf);
        if (Call.From(text) is not { } call)
            return [];
        if (call.Is(Apis.PathBuilding) || call.Is(Apis.StringConcat))
            return Placement.FormattedValues(call);

        return TemplateOf(call) is { } template ? [template] : [];
    }

    private static IOperation ContentOf(IInterpolatedStringContentOperation part) =>
        part switch
        {
            IInterpolatedStringTextOperation literal => literal.Text,
            IInterpolationOperation hole => hole.Expression,
            _ => part,
        };

    /// <summary>The argument that starts and ends as the result does.</summary>
    private static IOperation? TemplateOf(Call call) =>
        call.Argument(Parameters.SearchPattern)
        ?? call.Argument(Parameters.Format)
        ?? call.Argument(Parameters.UriString)
        ?? call.Argument(Parameters.FileName);
}
