namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: in which encoding does the same type go the other way?</summary>
internal static class Twins
{
    /// <summary>The coding that goes the other way, when every other coding in the type is in UTF-8.</summary>
    public static Contradiction? TwinInUtf8(this Inquiry inquiry, TextSite site)
    {
        if (site.Coding is null || inquiry.OppositeCodings(site).ToList() is not [var twin, ..] opposites)
            return null;
        if (!opposites.All(coding => inquiry.IsAlwaysIn(coding, EncodingKind.Utf8)))
            return null;
        if (twin.Operation.Root().Syntax == site.Operation.Root().Syntax)
            return null;

        return new("goes the other way in UTF-8", twin.Operation);
    }

    public static bool HasTwinInAscii(this Inquiry inquiry, TextSite site) =>
        site.Coding is not null
        && inquiry.OppositeCodings(site).Any(coding => inquiry.IsAlwaysIn(coding, EncodingKind.Ascii));
}
