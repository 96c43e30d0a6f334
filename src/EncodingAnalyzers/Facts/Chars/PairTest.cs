namespace EncodingAnalyzers.Facts.Chars;

internal enum PairFault
{
    None,
    NoBoundsCheck,
    LowHalfNotSkipped,
    ShouldTestHigh,
    ShouldTestLow,
}

/// <summary>A test of whether <c>Text[Index]</c> is a surrogate, and what the code around it does about that.</summary>
internal sealed record PairTest(Inquiry Inquiry, Call Test, IOperation Text, IOperation Index)
{
    public static readonly string[] Methods = ["IsHighSurrogate", "IsLowSurrogate", "IsSurrogate", "IsSurrogatePair"];

    private IEnumerable<IOperation> Code => Test.Operation.PartsOfFunction();

    private ISymbol? Counter => Index.DescendantsAndSelf().Select(OperationFacts.Variable).LastOrDefault(variable => variable is not null);

    public static PairTest? From(Inquiry inquiry, IOperation operation)
    {
        if (Call.From(operation) is not { } test || !test.Is(Types.Char, Methods) || test.Argument(0) is not { } first) return null;
        var element = first.Type.IsString() ? (first, test.Argument(1)!) : inquiry.Definition(first).AsElementAccess();
        return element is var (text, index) ? new(inquiry, test, text, index) : null;
    }

    public PairFault Fault()
    {
        if (WrongHalf() is var half and not PairFault.None) return half;
        if (Test.Name == "IsLowSurrogate") return PairFault.None;

        var next = NextReads().ToList();
        if (Test.Name != "IsSurrogatePair" && next.Any(read => !read.Ancestors().Any(parent => parent is ITryOperation)) && !HasBoundsCheck()) return PairFault.NoBoundsCheck;
        return LeavesLowHalf(next) ? PairFault.LowHalfNotSkipped : PairFault.None;
    }

    /// <summary>The reads of the following char that happen only when the test has passed.</summary>
    public IEnumerable<IOperation> NextReads() => Code.Where(part =>
        (part.AsElementAccess() ?? (Call.From(part) is { Name: "IsLowSurrogate", Arguments: [var whole, var at] } ? (whole.Value, at.Value) : null)) is var (text, index)
        && Inquiry.AreSame(text, Text) && IsNext(index) && IsGuarded(part));

    private bool IsGuarded(IOperation part) => Inquiry.IsUnreachable(part, Inquiry.SupposeElement(Text, Index, new(0x20, 0x7E)));

    private bool IsNext(IOperation index) => index.WithoutConversions() switch
    {
        IIncrementOrDecrementOperation { Kind: OperationKind.Increment, IsPostfix: false } step => Inquiry.AreSame(step.Target, Index),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum when sum.RightOperand.IntegerConstant() == 1 => Inquiry.AreSame(sum.LeftOperand, Index),
        var other => other.IntegerConstant() is { } position && position == Index.IntegerConstant() + 1,
    };

    /// <summary>Any comparison that involves the index or the length counts, apart from the loop's own <c>i &lt; length</c>.</summary>
    private bool HasBoundsCheck() => Text.Type is IPointerTypeSymbol || Code.Any(part =>
        part is IBinaryOperation or IIsPatternOperation && part.Type.IsBoolean() && part.ChildOperations.First().WithoutConversions().Type.IsInteger() && part.ChildOperations.All(side => !side.WithoutConversions().Type.IsChar())
        && !(Test.Operation.EnclosingLoops().Any(loop => part.IsWithin(Reachability.ConditionOf(loop))) && Inquiry.Terms(part).Count == 2)
        && Inquiry.Terms(part is IIsPatternOperation pattern ? pattern.Value : part).Any(term => term.Mentions(Counter) || Inquiry.AreSame(term.AsLengthOf(), Text)));

    private bool LeavesLowHalf(List<IOperation> next)
    {
        if (Inquiry.WalkAt(new(Text), Index) is not { Driver: IForLoopOperation loop, Index: { } counter }) return false;
        var steps = Inquiry.Program.AccessesAround(loop).Writes(counter).Where(write => write.Store.IsWithin(loop) && write.Target is not IVariableDeclaratorOperation).ToList();
        if (steps is not [{ Store.Kind: OperationKind.Increment }] || Test.Name == "IsSurrogate") return false;

        // The low half may be passed over by a test of its own, and it does no harm where nothing else is done with a char.
        var low = Inquiry.SupposeElement(Text, Index, UnitRange.LowSurrogates);
        var takesPair = next.Any(read => read.ReceivingCall()?.Name != "IsLowSurrogate" && read.Member()?.Name != "IsLowSurrogate")
            || loop.Body.Descendants().Any(part => (part.Member()?.Name == "ConvertToUtf32" || Slice.From(part)?.Length.IntegerConstant() == 2) && IsGuarded(part));
        return takesPair && loop.Body.Descendants().Any(part =>
            part.Type.IsChar() && low.IsUnit(part) && part.Parent is not IVariableInitializerOperation && new Use(new(part.WithConversions())) is var use
            && CharMethods.Table.Find(use.Consumer.Member()) != CharMethod.KnowsPairs && use.Consumer?.Type.IsBoolean() != true && !Inquiry.IsUnreachable(part, low));
    }

    private PairFault WrongHalf()
    {
        var high = Inquiry.SupposeElement(Text, Index, UnitRange.HighSurrogates);
        var joined = Code.Select(Call.From).FirstOrDefault(call => call?.Is(Types.Char, "ConvertToUtf32") == true && call.Arguments[0].Value.Type.IsChar() && high.IsUnit(call.Arguments[0].Value.WithoutConversions()));
        if (joined is not null && IsGuarded(joined.Operation) && !Inquiry.IsUnreachable(joined.Operation, high with { Range = UnitRange.LowSurrogates }))
        {
            // IsSurrogate is enough for well-formed text. Testing the second half shows that other text is expected.
            if (Test.Name == "IsLowSurrogate" || (Test.Name == "IsSurrogate" && Code.Any(part => part.Member()?.Name == "IsLowSurrogate"))) return PairFault.ShouldTestHigh;
        }

        // Stepping a cut back is right after a high half, or before a low one.
        var (cut, isBeforeCut) = Index is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } last && last.RightOperand.IntegerConstant() == 1 ? (last.LeftOperand, true) : (Index, false);
        if (Test.Name != (isBeforeCut ? "IsLowSurrogate" : "IsHighSurrogate") || cut.Variable() is not { } end || Test.Operation.EnclosingLoops().Any()) return PairFault.None;

        var stepsBack = Inquiry.Program.AccessesAround(cut).Writes(end).Where(CharWalks.IsStep).ToList() is [{ Store: { Kind: OperationKind.Decrement } step }]
            && step.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() is { } choice && Test.Operation.IsWithin(choice.Condition) && IsGuarded(step);
        var cutsThere = Code.Select(Slice.From).Any(slice => slice is { Start: null } && Inquiry.AreSame(slice.Sequence, Text) && slice.Length.Variable().IsSameAs(end));
        return !stepsBack || !cutsThere ? PairFault.None : isBeforeCut ? PairFault.ShouldTestHigh : PairFault.ShouldTestLow;
    }
}
