namespace EncodingAnalyzers.Facts.Chars;

/// <summary>
/// Whether a faulty walk is shown to get real text wrong. Most code that only decides something about chars reads a
/// notation, so it needs more proof.
/// </summary>
internal static class WalkEvidence
{
    // Its test and its step.
    private const int UsesOfCounterInHead = 2;

    public static bool IsProven(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        if (Names.NamesReader(question.NamedOwner()) || Names.NamesReader(walk.Driver.NamedOwner()))
            return false;
        if (Notations.IsTokenizer(inquiry, walk))
            return false;

        var entrances = inquiry.EntrancesOf(walk.Text);
        if (question.MapsCase())
            return entrances.IsFreeText() && IsKept(inquiry, question);
        if (question.Uses(Apis.CaseTests))
            return entrances.IsFreeText() && !ReadsIdentifier(walk);

        return entrances.IsFreeText() || (BuildsOrCounts(walk) && entrances.IsLikelyFreeText(walk.Text));
    }

    /// <summary>
    /// Code that asks for the case of a char and looks around it, or decides something by it inside a type, nearly
    /// always reads an identifier.
    /// </summary>
    private static bool ReadsIdentifier(CharWalk walk)
    {
        if (walk.Driver.Uses(Apis.PrefixQueries))
            return true;

        var locals = walk.Driver.Descendants().OfType<ILocalReferenceOperation>();
        if (walk.Index is not null && locals.Count(walk.UsesPosition) > UsesOfCounterInHead)
            return true;

        return !BuildsOrCounts(walk) && walk.Driver.NamedOwner()?.DeclaredAccessibility != Accessibility.Public;
    }

    /// <summary>Chars that are mapped only to be compared still match when they are equal.</summary>
    private static bool IsKept(Inquiry inquiry, IOperation mapping) =>
        !inquiry.DestinationsOf(new(mapping)).All(IsComparison);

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
            ISimpleAssignmentOperation store => store.Target.Type.IsChar()
                && store.Target.AsElementAccess() is not null,
            _ when !part.Type.IsChar() || part.ConstantValue.HasValue => false,
            _ => Placement.Of(part) is not null || part.ReceivingCall()?.Is(Apis.AnyAdd) == true,
        };
}
