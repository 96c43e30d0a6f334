namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1010.</summary>
internal sealed class HandWrittenPairsRule() : Rule(Catalog.HandWrittenPairs)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnOperation<IBinaryOperation>(OperationKind.Binary, PairArithmetic.MayBeFormula, CheckArithmetic);
        triggers.OnMember(["ConvertToUtf32"], CheckLoop);
    }

    /// <summary>The loop that turns a whole string into code points correctly, with this call.</summary>
    public static CharWalk? DecodingLoop(Inquiry inquiry, IOperation joining)
    {
        if (Call.From(joining) is not { Arguments: [var first, var second] } call || !call.Is(Types.Char, "ConvertToUtf32")) return null;
        var element = first.Value.Type.IsString() ? (first.Value, second.Value) : inquiry.Definition(first.Value).AsElementAccess();
        if (element is not var (text, index) || !text.Type.IsString() || inquiry.WalkAt(new(text), index) is not { Driver: IForLoopOperation loop, Index: { } counter } walk) return null;

        var accesses = inquiry.Program.AccessesAround(loop);
        var steps = accesses.Writes(counter).Where(CharWalks.IsStep).ToList();
        var skipsLowHalf = steps.Count > 1 || steps is [{ Store: ICompoundAssignmentOperation }];

        // A loop that needs the index for more than reading the text is not simpler with Rune.
        var needsIndex = accesses.Reads(counter).Any(read => read.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IIncrementOrDecrementOperation or IArgumentOperation).LastOrDefault() is var outer
            && (outer ?? read).Parent is var consumer && outer?.Type.IsBoolean() != true && Write.To(read) is null
            && consumer.AsElementAccess() is null && consumer.Member()?.ContainingType.IsChar() != true);
        var isCorrect = loop.Descendants().All(part => PairTest.From(inquiry, part)?.Fault() is null or PairFault.None);
        return skipsLowHalf && !needsIndex && isCorrect ? walk : null;
    }

    private static void CheckArithmetic(RuleContext context)
    {
        var formula = (IBinaryOperation)context.Operation;
        if (PairArithmetic.AsJoining(context.Inquiry, formula) is not null) context.Report(Catalog.HandWrittenPairs, formula, formula, "char.ConvertToUtf32");
        else if (PairArithmetic.IsHighHalf(context.Inquiry, formula)) context.Report(Catalog.HandWrittenPairs, formula, formula, "char.ConvertFromUtf32");
    }

    private static void CheckLoop(RuleContext context)
    {
        if (DecodingLoop(context.Inquiry, context.Operation) is { } walk && context.Compilation.Has(Types.Rune))
        {
            context.Report(Catalog.HandWrittenPairs, context.Operation, context.Operation, $"{walk.Text.Operation.Syntax}.EnumerateRunes()");
        }
    }
}
