namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1007: code tests for a surrogate, and then gets the pair wrong.</summary>
internal sealed class WrongPairLogicRule() : Rule(Catalog.WrongPairLogic)
{
    public override void Register(Triggers triggers) => triggers.OnMember(Apis.SurrogateTests.Names, Check);

    private static void Check(RuleContext context)
    {
        if (PairTest.From(context.Inquiry, context.Operation) is not { } test)
            return;
        if (Describe(test.Fault()) is not { } problem)
            return;

        var evidence = Evidence.InCode(context.Operation, BreaksOn.Emoji);
        context.Report(Catalog.WrongPairLogic, context.Operation, evidence, context.Operation, problem);
    }

    private static string? Describe(PairFault fault) =>
        fault switch
        {
            PairFault.NoBoundsCheck => "is followed by a read of the next char with no bounds check, "
                + "so text that ends in a high surrogate throws; use char.IsSurrogatePair",
            PairFault.LowHalfNotSkipped => "reads a pair, but the loop then visits its low half again; step over it",
            PairFault.ShouldTestHigh => "tests for the wrong half of a pair here; use char.IsHighSurrogate",
            PairFault.ShouldTestLow => "tests for the wrong half of a pair here; use char.IsLowSurrogate",
            _ => null,
        };
}
