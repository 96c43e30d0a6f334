namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1007.</summary>
internal sealed class WrongPairLogicRule() : Rule(Catalog.WrongPairLogic)
{
    public override void Register(Triggers triggers) => triggers.OnMember(PairTest.Methods, Check);

    private static void Check(RuleContext context)
    {
        var problem = PairTest.From(context.Inquiry, context.Operation)?.Fault() switch
        {
            PairFault.NoBoundsCheck => "is followed by a read of the next char with no bounds check, so text that ends in a high surrogate throws; use char.IsSurrogatePair",
            PairFault.LowHalfNotSkipped => "reads a pair, but the loop then visits its low half again; step over it",
            PairFault.ShouldTestHigh => "tests for the wrong half of a pair here; use char.IsHighSurrogate",
            PairFault.ShouldTestLow => "tests for the wrong half of a pair here; use char.IsLowSurrogate",
            _ => null,
        };
        if (problem is not null) context.Report(Catalog.WrongPairLogic, context.Operation, context.Operation, problem);
    }
}
