namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>A decoder carries bytes from one piece to the next, so all its pieces must follow each other in one stream.</summary>
internal static class PieceSources
{
    public static bool ReadsOneStream(this ILoopOperation loop, Repair repair, IOperation read)
    {
        if (read.Subject() is not { } stream || !read.IsWithin(loop))
            return true;

        var code = loop.Descendants().ToList();
        var variables = stream.DescendantsAndSelf().Select(part => part.Variable()).OfType<ISymbol>().ToList();
        if (code.Any(part => Write.To(part) is not null && variables.Any(part.Variable().IsSameAs)))
            return false;

        var others = code.Where(part => part != read && part.MovesStream());
        var inquiry = repair.Site.Inquiry;
        return !TakesNextStream(stream) && !others.Any(other => inquiry.AreSame(other.Subject(), stream));
    }

    public static bool MovesStream(this IOperation? use) =>
        use.Uses(Apis.ReadIntoBytes) || use.Uses(Apis.AnyReadByte) || SetsPosition(use);

    private static bool SetsPosition(IOperation? use) =>
        use.Uses(Apis.StreamSeek) && (use is IInvocationOperation || Write.To(use) is not null);

    private static bool TakesNextStream(IOperation stream) =>
        !stream.IsPure() && Call.From(stream)?.Name != "GetStream";
}
