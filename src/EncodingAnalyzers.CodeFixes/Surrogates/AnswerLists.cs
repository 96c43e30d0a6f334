namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>A list with an answer for each char is read by the chars' positions, and a walk by Rune makes it shorter.</summary>
internal static class AnswerLists
{
    public static bool AreMadeIn(IOperation walk, IOperation reported) =>
        walk.DescendantsAndSelf().Any(part => ListsAnswer(part, reported));

    private static bool ListsAnswer(IOperation part, IOperation reported)
    {
        var entry = part switch
        {
            IReturnOperation { Kind: OperationKind.YieldReturn } each => each.ReturnedValue,
            _ when part.Uses(Apis.AddingOne) && part.Subject()?.Type.Is(Types.List) == true => Call.From(part)!
                .Argument(0),
            _ when part.Uses(Apis.Projection) && IsListed(part) => ResultOfProjection(part),
            _ => null,
        };
        return entry is not null && !IsCharacter(entry.WithoutConversions(), reported);
    }

    private static bool IsListed(IOperation query) =>
        query.ReceivingCall() is not { } next || next.Name is "ToArray" or "ToList" or "Zip";

    private static IOperation? ResultOfProjection(IOperation query) =>
        Call.From(query)!.Argument(1).AsDelegateTarget() is { } function
            ? new FunctionBody(function).SoleExpression ?? function
            : null;

    private static bool IsCharacter(IOperation entry, IOperation reported)
    {
        var type = (entry as IMethodReferenceOperation)?.Method.ReturnType ?? entry.Type;
        if (type.IsChar() || type.IsText() || type.Is(Types.Rune))
            return true;

        return entry == reported.WithoutConversions() && entry.Uses(Apis.CharConvertToUtf32);
    }
}
