namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>
/// The other code that goes by the limit of a cut. When the cut moves, that code moves with it or there is no fix.
/// </summary>
internal sealed partial class LimitUses
{
    private readonly FixSite site;
    private readonly Inquiry inquiry;
    private readonly Slice cut;
    private readonly IOperation limit;

    private LimitUses(FixSite site, Slice cut, IOperation limit)
    {
        this.site = site;
        this.cut = cut;
        this.limit = limit;
        inquiry = site.Inquiry;
    }

    /// <summary>The positions at which the rest of the sequence is taken.</summary>
    public List<IOperation> Rests { get; } = [];

    /// <summary>The call that fills shorter text up to the limit, which makes the limit a fixed width.</summary>
    public Call? Padding { get; private set; }

    private bool IsHead => cut is { Start: null, IsTail: false };

    /// <summary>Null when some use counts on the cut being exactly at the limit.</summary>
    public static LimitUses? Of(FixSite site, Slice cut, IOperation limit)
    {
        var uses = new LimitUses(site, cut, limit);
        var terms = site.Inquiry.Terms(limit).Where(term => !uses.IsLengthOfSequence(term)).ToList();
        var own = terms.SelectMany(term => uses.UsesOfTerm(term, cut.Operation)).Distinct();
        return own.All(uses.IsUnderstood) && !terms.Any(uses.IsSharedWithOtherMember) ? uses : null;
    }

    /// <summary>Where a call or a range starts to take all that follows a head.</summary>
    private static IOperation? StartOfRest(IOperation? taker)
    {
        if (Slice.From(taker) is { } slice)
            return slice.Start;

        return Call.From(taker) switch
        {
            { Name: "Skip" } skip => skip.Argument(1),
            { Name: "Remove" } removal when removal.Argument(0).IntegerConstant() == 0 => removal.Argument(1),
            _ => null,
        };
    }

    private IEnumerable<Use> UsesOfTerm(IOperation term, IOperation outside)
    {
        var mentions = outside.EnclosingFunction().Descendants().Where(part => IsMention(part, term));
        var uses = mentions.SelectMany(site.Solution.About(outside).UsesOfNumber);
        return uses.Where(use => use.Consumer != outside && !use.Operation.IsWithin(outside));
    }

    private static bool IsMention(IOperation part, IOperation term)
    {
        // Every loop has a 0 and a 1, which say nothing about a limit.
        if (term is ILiteralOperation && term.IntegerConstant() <= 1)
            return false;

        return part.Kind == term.Kind && Write.To(part) is null && Shapes.HasSameShape(part, term);
    }

    private bool IsUnderstood(Use use)
    {
        if (use.IsTest() || IsPairEdge(use))
            return true;
        if (MatchesByLimit(use))
            return false;
        if (use.Consumer.Uses(Apis.Padding))
            return NotePadding(use.Call!);
        if (Slice.From(use.Consumer) is { } other && !inquiry.AreSame(other.Sequence, cut.Sequence))
            return other.Start is null || inquiry.LimitOf(other) is not null;
        if (StartOfRest(use.Consumer) is { } start)
            return NoteRest(use.Consumer!, start);
        if (Slice.From(use.Consumer) is { } part)
            return IsHead || part.IsTail || !IsCountedFromEnd(part.Length!);
        if (use.Consumer.AsElementAccess() is not null)
            return false;

        var isPassedOn = use.Consumer is IAssignmentOperation or IReturnOperation or ITupleOperation;
        return !isPassedOn && !IsCountedFromEnd(use.Operation);
    }

    /// <summary>Another cut that has been repaired already.</summary>
    private bool IsPairEdge(Use use) =>
        use.Consumer is { } call && Slice.From(call) is null && inquiry.SignsOfPairs(call).Contains(call);

    private bool NotePadding(Call padding)
    {
        var padsResult = inquiry.OriginsOf(new(padding.Instance!)).Any(origin => origin?.Operation == cut.Operation);
        if (!padsResult)
            Padding = padding;

        return true;
    }

    private bool NoteRest(IOperation taker, IOperation start)
    {
        var slice = Slice.From(taker);
        if (slice is not null && IsCountedFromEnd(start) && inquiry.LimitOf(slice) is not null)
            return true;
        if (!IsHead || !inquiry.AreSame(start, limit) || (slice?.Length ?? slice?.End) is not null)
            return false;
        if (!inquiry.AreSame(slice?.Sequence ?? taker.Subject(), cut.Sequence))
            return false;

        Rests.Add(start);
        return true;
    }

    private bool IsCountedFromEnd(IOperation number) =>
        inquiry.Definition(number) is IBinaryOperation && inquiry.Terms(number).Any(IsLengthOfSequence);

    private bool IsLengthOfSequence(IOperation term) => inquiry.AreSame(term.AsLengthOf(), cut.Sequence);
}
