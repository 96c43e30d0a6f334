namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3001: a file or stream API reads or writes text, and is given no encoding.</summary>
internal sealed class MissingEncodingRule() : Rule(Catalog.MissingEncoding)
{
    public override void Register(Triggers triggers) => triggers.OnMember(TextApis.Names, Check);

    private static void Check(RuleContext context)
    {
        var operation = context.Operation;
        if (operation.Member() is not IMethodSymbol method || TextApis.Find(method) is not { } api)
            return;
        if (IsGivenEncoding(operation, method))
            return;
        if (api is TextApi.ReadsBinary or TextApi.WritesBinary && !context.Inquiry.HandlesText(new(operation)))
            return;
        if (context.Inquiry.BinaryContentAt(operation) is not null)
            return;

        context.Advise(Catalog.MissingEncoding, operation, Call.Display(method), DefaultEncodingOf(api));
    }

    private static bool IsGivenEncoding(IOperation operation, IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.Type.IsEncoding())
        && Call.From(operation)?.EncodingArgument().IsNull() != true;

    private static string DefaultEncodingOf(TextApi api) =>
        api switch
        {
            TextApi.Writes => "new UTF8Encoding(false, true)",
            TextApi.WritesBinary => "a UTF8Encoding",
            _ => "Encoding.UTF8",
        };
}
