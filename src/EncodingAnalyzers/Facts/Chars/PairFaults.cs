namespace EncodingAnalyzers.Facts.Chars;

internal enum PairFault
{
    None,
    NoBoundsCheck,
    LowHalfNotSkipped,
    ShouldTestHigh,
    ShouldTestLow,
}

/// <summary>Finds what is wrong with the code around a <see cref="PairTest"/>.</summary>
internal static class PairFaults
{
    private const int CharsInPair = 2;

    // The counter and the length.
    private const int TermsOfLoopCondition = 2;

    public static PairFault Fault(this PairTest pair)
    {
        if (JoinsAtLowHalf(pair))
            return PairFault.ShouldTestHigh;
        if (WrongHalfAtCut(pair) is { } wrongHalf)
            return wrongHalf;
        if (pair.Test.Is(Apis.IsLowSurrogate))
            return PairFault.None;

        var nextReads = pair.NextReads().ToList();
        if (MayReadPastEnd(pair, nextReads))
            return PairFault.NoBoundsCheck;

        return LeavesLowHalf(pair, nextReads) ? PairFault.LowHalfNotSkipped : PairFault.None;
    }

    /// <summary>Whether the test lets a low half through to be joined as if it were the high one.</summary>
    private static bool JoinsAtLowHalf(PairTest pair)
    {
        var high = pair.Suppose(UnitRange.HighSurrogates);
        var joining = pair.Code.FirstOrDefault(part => JoinsAsHighHalf(part, high));
        if (joining is null || !pair.Guards(joining))
            return false;
        if (pair.Inquiry.IsUnreachable(joining, high with { Range = UnitRange.LowSurrogates }))
            return false;
        if (pair.Test.Is(Apis.IsLowSurrogate))
            return true;

        // IsSurrogate is enough for well-formed text. Testing the second half shows that other text is expected.
        return pair.Test.Is(Apis.IsSurrogate) && pair.Code.Any(part => part.Uses(Apis.IsLowSurrogate));
    }

    private static bool JoinsAsHighHalf(IOperation part, Supposition high)
    {
        if (Call.From(part) is not { } call || !call.Is(Apis.CharConvertToUtf32))
            return false;

        var first = call.Arguments[0].Value;
        return first.Type.IsChar() && high.IsUnit(first.WithoutConversions());
    }

    /// <summary>Stepping a cut back is right after a high half, or before a low one.</summary>
    private static PairFault? WrongHalfAtCut(PairTest pair)
    {
        if (
            pair.Index is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } last
            && last.RightOperand.IntegerConstant() == 1
        )
        {
            var testsLow = pair.Test.Is(Apis.IsLowSurrogate);
            return testsLow && StepsCutBack(pair, last.LeftOperand) ? PairFault.ShouldTestHigh : null;
        }

        var testsHigh = pair.Test.Is(Apis.IsHighSurrogate);
        return testsHigh && StepsCutBack(pair, pair.Index) ? PairFault.ShouldTestLow : null;
    }

    /// <summary>Whether the test takes one off a position, at which the text is then cut.</summary>
    private static bool StepsCutBack(PairTest pair, IOperation cut)
    {
        if (cut.Variable() is not { } end || pair.Test.Operation.EnclosingLoops().Any())
            return false;

        var steps = pair.Inquiry.Program.AccessesAround(cut).Writes(end).Where(CharWalks.IsStep).ToList();
        if (steps is not [{ Store: { Kind: OperationKind.Decrement } step }])
            return false;
        if (step.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() is not { } choice)
            return false;
        if (!pair.Test.Operation.IsWithin(choice.Condition) || !pair.Guards(step))
            return false;

        var heads = pair.Code.Select(Slice.From).OfType<Slice>().Where(slice => slice.Start is null);
        return heads.Any(head =>
            pair.Inquiry.AreSame(head.Sequence, pair.Text) && head.Length.Variable().IsSameAs(end)
        );
    }

    private static bool MayReadPastEnd(PairTest pair, List<IOperation> nextReads)
    {
        if (pair.Test.Is(Apis.IsSurrogatePair) || pair.Text.Type is IPointerTypeSymbol)
            return false;
        if (nextReads.All(read => read.Ancestors().Any(parent => parent is ITryOperation)))
            return false;

        return !pair.Code.Any(part => IsBoundsCheck(pair, part));
    }

    /// <summary>Any comparison of the index or the length counts, apart from the loop's <c>i &lt; length</c>.</summary>
    private static bool IsBoundsCheck(PairTest pair, IOperation part)
    {
        if (!ComparesNumbers(part))
            return false;

        var inquiry = pair.Inquiry;
        var isInLoopHead = pair
            .Test.Operation.EnclosingLoops()
            .Any(loop => part.IsWithin(Reachability.ConditionOf(loop)));
        if (isInLoopHead && inquiry.Terms(part).Count == TermsOfLoopCondition)
            return false;

        var counter = pair
            .Index.DescendantsAndSelf()
            .Select(OperationFacts.Variable)
            .LastOrDefault(variable => variable is not null);
        var terms = inquiry.Terms(part is IIsPatternOperation pattern ? pattern.Value : part);
        return terms.Any(term => term.Mentions(counter) || inquiry.AreSame(term.AsLengthOf(), pair.Text));
    }

    private static bool ComparesNumbers(IOperation part)
    {
        if (part is not (IBinaryOperation or IIsPatternOperation) || !part.Type.IsBoolean())
            return false;

        return part.ChildOperations.First().WithoutConversions().Type.IsInteger()
            && part.ChildOperations.All(side => !side.WithoutConversions().Type.IsChar());
    }

    private static bool LeavesLowHalf(PairTest pair, List<IOperation> nextReads)
    {
        var walk = pair.Inquiry.WalkAt(new(pair.Text), pair.Index);
        if (walk is not { Driver: IForLoopOperation loop, Index: { } counter })
            return false;
        if (!OnlyStepsByOne(pair.Inquiry, loop, counter) || pair.Test.Is(Apis.IsSurrogate))
            return false;

        var takesPair =
            nextReads.Any(read => !IsOnlyTested(read))
            || loop.Body.Descendants().Any(part => TakesTwoChars(part) && pair.Guards(part));
        if (!takesPair)
            return false;

        var low = pair.Suppose(UnitRange.LowSurrogates);
        return loop.Body.Descendants().Any(part => WorksOnLowHalf(pair.Inquiry, part, low));
    }

    private static bool OnlyStepsByOne(Inquiry inquiry, IForLoopOperation loop, ISymbol counter)
    {
        var writes = inquiry.Program.AccessesAround(loop).Writes(counter);
        var steps = writes.Where(write =>
            write.Store.IsWithin(loop) && write.Target is not IVariableDeclaratorOperation
        );
        return steps.ToList() is [{ Store.Kind: OperationKind.Increment }];
    }

    private static bool IsOnlyTested(IOperation read) =>
        read.ReceivingCall()?.Is(Apis.IsLowSurrogate) == true || read.Uses(Apis.IsLowSurrogate);

    private static bool TakesTwoChars(IOperation part) =>
        part.Uses(Apis.AnyConvertToUtf32) || Slice.From(part)?.Length.IntegerConstant() == CharsInPair;

    /// <summary>The low half may be passed over by a test of its own, and does no harm if it is only tested.</summary>
    private static bool WorksOnLowHalf(Inquiry inquiry, IOperation part, Supposition low)
    {
        if (!part.Type.IsChar() || !low.IsUnit(part) || part.Parent is IVariableInitializerOperation)
            return false;

        var consumer = new Use(new(part.WithConversions())).Consumer;
        if (CharMethods.Table.Find(consumer.Member()) == CharMethod.KnowsPairs || consumer?.Type.IsBoolean() == true)
            return false;

        return !inquiry.IsUnreachable(part, low);
    }
}
