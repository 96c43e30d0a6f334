namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1001.</summary>
internal sealed class CharByCharRule() : Rule(Catalog.CharByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(CharMethods.Table, Check);

    private static void Check(RuleContext context)
    {
        var (inquiry, operation) = (context.Inquiry, context.Operation);
        if (CharResults.FaultyWalks(inquiry, operation) is not [var walk, ..] walks) return;

        // A member that takes chars for characters is one fault, however many tests it makes. Fix All goes on to the next.
        var member = operation.Root();
        var first = inquiry.Program.Remember(nameof(CharByCharRule), member, () => FirstToReport(inquiry, member));
        if (first != operation && !IsNextWalkInLoop(inquiry, operation, walk, first)) return;

        var method = (IMethodSymbol)operation.Member()!;
        var advice = context.Compilation.Has(Types.Rune) ? $"walk it with EnumerateRunes() and use Rune.{method.Name}"
            : context.Compilation.HasRuntimeLibrary() ? $"walk it with EnumerateCodePoints() and use CodePoint.{method.Name}"
            : CharMethods.Table.Find(method) == CharMethod.MapsCase ? "map the whole string at once"
            : "use the overload that takes the string and an index, and step over pairs";
        context.Report(walks.Any(each => WalkEvidence.IsProven(inquiry, operation, each)), Catalog.CharByChar, operation, Call.Display(method).Replace("Char.", "char."), CharWalks.Source(walk), advice);
    }

    /// <summary>A doubtful walk must not hide a proven one later in the member.</summary>
    private static IOperation? FirstToReport(Inquiry inquiry, IOperation member)
    {
        var (first, seen) = ((IOperation?)null, new HashSet<IOperation>());
        foreach (var question in member.Descendants())
        {
            if (CharResults.FaultyWalks(inquiry, question) is not [var walk, ..] walks || !seen.Add(CharWalks.Whole(walk))) continue;
            if (walks.Any(each => WalkEvidence.IsProven(inquiry, question, each))) return question;
            first ??= question;
        }

        return first;
    }

    /// <summary>Once one walk of a loop is fixed, the loop shows care for pairs, and a second walk in it would never be reported.</summary>
    private static bool IsNextWalkInLoop(Inquiry inquiry, IOperation operation, CharWalk walk, IOperation? first) =>
        first?.IsWithin(walk.Driver) == true && inquiry.FirstFault(nameof(IsNextWalkInLoop), walk, operation, other => CharResults.FaultyWalks(inquiry, other)) == operation;
}
