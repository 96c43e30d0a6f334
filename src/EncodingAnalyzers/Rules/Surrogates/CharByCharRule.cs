namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1001: a walk classifies or case-maps each half of a surrogate pair alone.</summary>
internal sealed class CharByCharRule() : Rule(Catalog.CharByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(CharMethods.Table, Check);

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var question = context.Operation;
        if (CharResults.FaultyWalks(inquiry, question) is not [var walk, ..])
            return;

        // A member that takes chars for characters is one fault, however many tests it makes.
        // Fix All goes on to the next.
        var member = question.Root();
        var first = inquiry.Program.Remember(nameof(CharByCharRule), member, () => FirstToReport(inquiry, member));
        if (first != question && !IsNextWalkInLoop(inquiry, question, walk, first))
            return;

        var method = (IMethodSymbol)question.Member()!;
        var advice = Advice(context.Compilation, method);
        var evidence = EvidenceOf(inquiry, question);
        context.Report(Catalog.CharByChar, question, evidence, Display(method), CharWalks.Source(walk), advice);
    }

    private static IOperation? FirstToReport(Inquiry inquiry, IOperation member)
    {
        var seen = new HashSet<IOperation>();
        return member.Descendants().Where(IsFirstOfWalk).WithStrongest(question => EvidenceOf(inquiry, question));

        bool IsFirstOfWalk(IOperation question) =>
            CharResults.FaultyWalks(inquiry, question) is [var walk, ..] && seen.Add(CharWalks.Whole(walk));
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

    private static Evidence EvidenceOf(Inquiry inquiry, IOperation question)
    {
        var walks = CharResults.FaultyWalks(inquiry, question);
        var breaksOn = question.Uses(Apis.IsSymbol) ? BreaksOn.Emoji : BreaksOn.RareLetter;
        return new(inquiry.OriginOfWalks(walks, question, breaksOn), inquiry.FateOf(walks[0], question));
    }
}
