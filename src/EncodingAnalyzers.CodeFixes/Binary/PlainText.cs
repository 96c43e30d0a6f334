namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>An encoding takes any text, but Base64 and hex throw for what they did not write.</summary>
internal static class PlainText
{
    /// <summary>Whether the readers are meant to get other text as well.</summary>
    public static bool MayReach(FixSite site, List<Call> readers) =>
        readers.Count > 0 && (GivesOtherTextToo(site) || readers.Any(reader => TakesOtherTextToo(site, reader)));

    /// <summary>A writer that leaves short text as it is sends that to the same reader.</summary>
    private static bool GivesOtherTextToo(FixSite site)
    {
        var spread = Spread.OfContent(site.Solution, site.Operation);
        var results = new FunctionBody(site.Operation.EnclosingFunction()).Results;
        var others = results.Where(result => !spread.Holds(result));
        return results.Any(spread.Holds) && others.Any(other => !other.ConstantValue.HasValue && !IsKnownEmpty(other));
    }

    /// <summary>As in <c>if (string.IsNullOrEmpty(text)) return text;</c>.</summary>
    private static bool IsKnownEmpty(IOperation text) =>
        text.Uses(Apis.AnyEmpty)
        || text.Ancestors().OfType<IConditionalOperation>().Any(guard => guard.Condition.Uses(Apis.TestsForNoText));

    /// <summary>A reader that does more with its text, or hands its bytes on as they are, expects some that is plain.</summary>
    private static bool TakesOtherTextToo(FixSite site, Call reader)
    {
        var ends = site.Solution.About(reader.Operation).DestinationsOf(new(reader.Operation));
        if (ends.Any(end => end.Sink.NeedsBinary() && IsOptional(end.Use.Operation, reader.Operation)))
            return true;

        var handsBytesOn = ends.Any(end => end.Sink is Sink.Escapes or Sink.Decoded or Sink.Compared);
        if (handsBytesOn && ends.Any(end => end.Sink.NeedsBinary()))
            return true;
        if (reader.Argument(0).WithoutConversions() is not { } text)
            return false;
        if (text.Variable() is not (ILocalSymbol or IParameterSymbol))
            return false;

        var reads = site.Solution.ReadsOf(text.Variable()!, text);
        return reads.Any(read => read != text && !IsOnlyTestedForText(read));
    }

    private static bool IsOptional(IOperation undoing, IOperation reader) =>
        undoing.Root() == reader.Root()
        && undoing
            .Ancestors()
            .Any(parent => parent is IConditionalOperation or ISwitchOperation && !reader.IsWithin(parent));

    private static bool IsOnlyTestedForText(IOperation read)
    {
        var use = new Use(new(read.WithConversions()));
        if (use.Consumer is INameOfOperation || use.Consumer.Uses(Apis.TestsForNoText) || IsKnownEmpty(read))
            return true;

        return use.IsTest()
            ? Destinations.Counterparts(use).All(other => other.IsNull() || other.TextConstant() is "")
            : use.Call?.Name.StartsWith(Markers.ThrowIfPrefix, StringComparison.Ordinal) == true;
    }
}
