namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>While one char takes one byte, any code that has the text can take its length for the size of its bytes.</summary>
internal static class LengthUses
{
    /// <summary>Whether a caller, or another member that shares the field, measures the text.</summary>
    public static bool StandForBytesElsewhere(FixSite site, IOperation text) =>
        site
            .Inquiry.Definition(text)
            .DescendantsAndSelf()
            .Where(part => part.Type.IsString())
            .Any(part => IsMeasuredElsewhere(site, part));

    private static bool IsMeasuredElsewhere(FixSite site, IOperation text)
    {
        var reads = text.Variable() switch
        {
            IParameterSymbol parameter => site
                .Solution.ArgumentsFor(parameter)
                .SelectMany(given => ReadsBeside(site, given)),
            { } member and not ILocalSymbol when member.IsInSource() => site.Solution.ReferencesTo(member),
            _ => [],
        };
        return reads.Any(read => read.Root().Syntax != text.Root().Syntax && IsMeasured(read));
    }

    private static IEnumerable<IOperation> ReadsBeside(FixSite site, IOperation given) =>
        given.WithoutConversions().Variable() is { } variable ? site.Solution.ReadsOf(variable, given) : [];

    private static bool IsMeasured(IOperation read) =>
        read.Parent.AsLengthOf() == read
            ? !read.Parent!.IsTestForEmpty()
            : read.ReceivingCall()?.Is(Apis.GetByteCount) == true;
}
