namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: does a walk over chars make something of them, or only decide something?</summary>
internal static class WalkFates
{
    public static Fate FateOf(this Inquiry inquiry, CharWalk walk, IOperation question)
    {
        var isKept = question.MapsCase()
            ? !inquiry.DestinationsOf(new(question)).All(IsComparison)
            : BuildsOrCounts(walk);
        return isKept
            ? new(FateKind.Kept, "is built or counted by", walk.Driver)
            : new(FateKind.Decides, "steers", walk.Driver);
    }

    private static bool IsComparison(Destination destination) =>
        destination.Sink is Sink.Compared or Sink.Searched || destination.Use.Call?.Is(Apis.CharMatching) == true;

    private static bool BuildsOrCounts(CharWalk walk) =>
        walk.Driver switch
        {
            IWhileLoopOperation => false,
            ILoopOperation loop => loop.Body.Descendants().Any(part => BuildsOrCounts(walk, part)),
            var query => query.Uses(Apis.ContentQueries),
        };

    private static bool BuildsOrCounts(CharWalk walk, IOperation part) =>
        part switch
        {
            IIncrementOrDecrementOperation step => !step.Target.Variable().IsSameAs(walk.Index),
            ICompoundAssignmentOperation sum => !sum.Target.Variable().IsSameAs(walk.Index),
            ISimpleAssignmentOperation store => store.Target.Type.IsChar()
                && store.Target.AsElementAccess() is not null,
            _ when !part.Type.IsChar() || part.ConstantValue.HasValue => false,
            _ => Placement.Of(part) is not null || part.ReceivingCall()?.Is(Apis.AnyAdd) == true,
        };
}
