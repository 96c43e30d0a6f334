namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1010: correct code joins, splits or walks surrogate pairs by hand, as the framework can.</summary>
internal sealed class HandWrittenPairsRule() : Rule(Catalog.HandWrittenPairs)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnOperation<IBinaryOperation>(OperationKind.Binary, PairArithmetic.MayBeFormula, CheckArithmetic);
        triggers.OnMember(Apis.CharConvertToUtf32.Names, CheckLoop);
    }

    /// <summary>The loop that turns a whole string into code points correctly, with this call.</summary>
    public static CharWalk? DecodingLoop(Inquiry inquiry, IOperation joining)
    {
        if (JoinedElement(inquiry, joining) is not var (text, index) || !text.Type.IsString())
            return null;
        if (inquiry.WalkAt(new(text), index) is not { Driver: IForLoopOperation loop, Index: { } counter } walk)
            return null;

        var accesses = inquiry.Program.AccessesAround(loop);
        var steps = accesses.Writes(counter).Where(CharWalks.IsStep).ToList();
        var skipsLowHalf = steps.Count > 1 || steps is [{ Store: ICompoundAssignmentOperation }];
        if (!skipsLowHalf || accesses.Reads(counter).Any(NeedsIndex))
            return null;

        var isCorrect = loop.Descendants().All(part => PairTest.From(inquiry, part)?.Fault() is null or PairFault.None);
        return isCorrect ? walk : null;
    }

    private static void CheckArithmetic(RuleContext context)
    {
        var formula = (IBinaryOperation)context.Operation;
        if (PairArithmetic.AsJoining(context.Inquiry, formula) is not null)
            context.Advise(Catalog.HandWrittenPairs, formula, formula, "char.ConvertToUtf32");
        else if (PairArithmetic.IsHighHalf(context.Inquiry, formula))
            context.Advise(Catalog.HandWrittenPairs, formula, formula, "char.ConvertFromUtf32");
    }

    private static void CheckLoop(RuleContext context)
    {
        var joining = context.Operation;
        if (DecodingLoop(context.Inquiry, joining) is not { } walk)
            return;
        if (!context.Compilation.Has(Types.Rune))
            return;

        context.Advise(Catalog.HandWrittenPairs, joining, joining, $"{walk.Text.Operation.Syntax}.EnumerateRunes()");
    }

    /// <summary>Where <c>char.ConvertToUtf32</c> takes the high half from.</summary>
    private static (IOperation Text, IOperation Index)? JoinedElement(Inquiry inquiry, IOperation joining)
    {
        if (Call.From(joining) is not { Arguments: [var first, var second] } call || !call.Is(Apis.CharConvertToUtf32))
            return null;
        if (first.Value.Type.IsString())
            return (first.Value, second.Value);

        return inquiry.Definition(first.Value).AsElementAccess();
    }

    /// <summary>A loop that needs the index for more than reading the text is not simpler with Rune.</summary>
    private static bool NeedsIndex(IOperation read)
    {
        var outer = read.Ancestors()
            .TakeWhile(parent => parent is IBinaryOperation or IIncrementOrDecrementOperation or IArgumentOperation)
            .LastOrDefault();
        if (outer?.Type.IsBoolean() == true || Write.To(read) is not null)
            return false;

        var consumer = (outer ?? read).Parent;
        return consumer.AsElementAccess() is null && consumer.Member()?.ContainingType.IsChar() != true;
    }
}
