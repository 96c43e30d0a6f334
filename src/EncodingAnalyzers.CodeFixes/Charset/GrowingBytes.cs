namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>UTF-8 gives more bytes than chars. That is safe only where the bytes are passed on whole, with their own length.</summary>
internal static class GrowingBytes
{
    public static bool AreOnlyPassedOn(FixSite site, IOperation bytes)
    {
        var spread = Spread.OfContent(site.Solution, bytes);
        var uses = spread.Places.Where(place => place.Type.IsBytes()).Select(place => new Use(new(place)));
        return uses.All(use => IsPassedOn(site.Solution.About(use.Operation), use));
    }

    private static bool IsPassedOn(Inquiry inquiry, Use use)
    {
        if (use.Consumer.AsLengthOf() is not null)
            return !IsNarrowed(use.Consumer!) && inquiry.UsesOfNumber(use.Consumer!).All(TakesAnyLength);
        if (use.Consumer is IForEachLoopOperation || use.Consumer.AsElementAccess() is not null)
            return false;

        return !use.Consumer.Uses(Apis.ArrayResize) && !use.Consumer.Uses(Apis.TakeQueries);
    }

    /// <summary>A check of the chars kept the number within that type.</summary>
    private static bool IsNarrowed(IOperation length) =>
        length.Parent
            is IConversionOperation { Type.SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt16 }
        || length.ReceivingCall()?.Is(Apis.ConvertToCharOrByte) == true;

    private static bool TakesAnyLength(Use length) => !length.IsTest() || length.Operation.IsTestForEmpty();
}
