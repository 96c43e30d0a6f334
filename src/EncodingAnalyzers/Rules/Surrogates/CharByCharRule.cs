namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1001: a walk classifies or case-maps each half of a surrogate pair alone.</summary>
internal sealed class CharByCharRule() : Rule(Catalog.CharByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(CharMethods.Table, Check);

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var question = context.Operation;
        if (CharResults.FaultyWalks(inquiry, question) is not [var walk, ..] walks)
            return;

        // A member that takes chars for characters is one fault, however many tests it makes.
        // Fix All goes on to the next.
        var member = question.Root();
        var first = inquiry.Program.Remember(nameof(CharByCharRule), member, () => FirstToReport(inquiry, member));
        if (first != question && !IsNextWalkInLoop(inquiry, question, walk, first))
            return;

        var method = (IMethodSymbol)question.Member()!;
        var advice = Advice(context.Compilation, method);
        var isProven = IsProven(inquiry, question, walks);
        context.Report(isProven, Catalog.CharByChar, question, Display(method), CharWalks.Source(walk), advice);
    }

    /// <summary>A doubtful walk must not hide a proven one later in the member.</summary>
    private static IOperation? FirstToReport(Inquiry inquiry, IOperation member)
    {
        IOperation? first = null;
        var seen = new HashSet<IOperation>();
        foreach (var question in member.Descendants())
        {
            if (CharResults.FaultyWalks(inquiry, question) is not [var walk, ..] walks)
                continue;
            if (!seen.Add(CharWalks.Whole(walk)))
                continue;
            if (IsProven(inquiry, question, walks))
                return question;

            first ??= question;
        }

        return first;
    }

    /// <summary>Once one walk is fixed its loop shows care for pairs, and a second would never be reported.</summary>
    private static bool IsNextWalkInLoop(Inquiry inquiry, IOperation question, CharWalk walk, IOperation? first)
    {
        if (first is null || !first.IsWithin(walk.Driver))
            return false;

        var firstOfWalk = inquiry.FirstFault(nameof(IsNextWalkInLoop), walk, question, other =>
            CharResults.FaultyWalks(inquiry, other)
        );
        return firstOfWalk == question;
    }

    private static string Display(IMethodSymbol method) =>
        method.ContainingType.IsChar() ? $"char.{method.Name}" : Call.Display(method);

    private static string Advice(Compilation compilation, IMethodSymbol method)
    {
        if (compilation.Has(Types.Rune))
            return $"walk it with EnumerateRunes() and use Rune.{method.Name}";
        if (compilation.HasRuntimeLibrary())
            return $"walk it with EnumerateCodePoints() and use CodePoint.{method.Name}";
        if (CharMethods.Table.Find(method) == CharMethod.MapsCase)
            return "map the whole string at once";

        return "use the overload that takes the string and an index, and step over pairs";
    }

    private static bool IsProven(Inquiry inquiry, IOperation question, IReadOnlyList<CharWalk> walks) =>
        walks.Any(walk => WalkEvidence.IsProven(inquiry, question, walk));
}
