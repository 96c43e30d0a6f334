namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Whether a faulty walk is shown to get real text wrong. Most code that only decides something about chars reads a notation, so it needs more proof.</summary>
internal static class WalkEvidence
{
    // Its test and its step.
    private const int UsesOfCounterInHead = 2;

    private static readonly string[] ContentQueries = ["Where", "Select", "SelectMany", "ConvertAll", "Count", "LongCount", "Sum", "Aggregate", "GroupBy"];

    public static bool IsProven(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        if (NameHints.NamesReader(question.NamedOwner()) || NameHints.NamesReader(walk.Driver.NamedOwner()) || Notations.IsTokenizer(inquiry, walk)) return false;
        var entrances = inquiry.EntrancesOf(walk.Text);
        if (CharMethods.Table.Find(question.Member()) == CharMethod.MapsCase) return entrances.IsFreeText() && IsKept(inquiry, question);
        if (question.Member()!.Name is "IsUpper" or "IsLower") return entrances.IsFreeText() && !ReadsIdentifier(walk);
        return entrances.IsFreeText() || (BuildsOrCounts(walk) && entrances.IsLikelyFreeText(walk.Text));
    }

    /// <summary>Code that asks for the case of a char and looks around it, or decides something by it inside a type, nearly always reads an identifier.</summary>
    private static bool ReadsIdentifier(CharWalk walk) => walk.Driver.Member()?.Name is "TakeWhile" or "SkipWhile"
        || (walk.Index is not null && walk.Driver.Descendants().Count(part => part is ILocalReferenceOperation && part.Variable().IsSameAs(walk.Index) && new Use(new(part)).Consumer.AsElementAccess() is null) > UsesOfCounterInHead)
        || (!BuildsOrCounts(walk) && walk.Driver.NamedOwner()?.DeclaredAccessibility != Accessibility.Public);

    /// <summary>Chars that are mapped only to be compared still match when they are equal.</summary>
    private static bool IsKept(Inquiry inquiry, IOperation mapping) =>
        inquiry.DestinationsOf(new(mapping)).Any(destination => destination.Sink is not (Sink.Compared or Sink.Searched) && destination.Use.Call?.Name is not ("CompareTo" or "Contains" or "GetHashCode"));

    private static bool BuildsOrCounts(CharWalk walk) => walk.Driver is not ILoopOperation loop ? ContentQueries.Contains(walk.Driver.Member()?.Name)
        : loop is not IWhileLoopOperation && loop.Body.Descendants().Any(part => part switch
        {
            IIncrementOrDecrementOperation step => !step.Target.Variable().IsSameAs(walk.Index),
            ISimpleAssignmentOperation store => store.Target.Type.IsChar() && store.Target.AsElementAccess() is not null,
            _ => part.Type.IsChar() && !part.ConstantValue.HasValue && (Placement.Of(part) is not null || part.ReceivingCall()?.Name == "Add"),
        });
}
