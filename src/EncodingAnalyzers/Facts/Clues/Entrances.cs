namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: who fills this parameter or property, when it is not the code in sight?</summary>
internal static class Entrances
{
    public static Origin OriginOf(IOperation read, BreakingInput breaksOn) =>
        read.Variable() switch
        {
            IParameterSymbol { ContainingSymbol: var method } when method.Is(Apis.EntryPoint) => new(
                OriginKind.Outside,
                breaksOn,
                "the command line",
                read
            ),
            IParameterSymbol { ContainingSymbol: var method } when AllCallers.HandlesRequests(method) => new(
                OriginKind.Outside,
                breaksOn,
                OutsideSource.Request.Describe(),
                read
            ),
            IParameterSymbol => new(OriginKind.Open, breaksOn, "callers that are not in sight", read),
            _ => new(OriginKind.Open, breaksOn, "a member that other code or a serializer sets", read),
        };
}
