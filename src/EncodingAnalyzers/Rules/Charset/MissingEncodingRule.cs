namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3001.</summary>
internal sealed class MissingEncodingRule() : Rule(Catalog.MissingEncoding)
{
    public override void Register(Triggers triggers) => triggers.OnMember(TextApis.Names, Check);

    private static void Check(RuleContext context)
    {
        if (context.Operation.Member() is not IMethodSymbol method || TextApis.Find(method) is not { } api) return;
        if (method.Parameters.Any(parameter => parameter.Type.IsEncoding()) && Call.From(context.Operation)?.EncodingArgument().IsNull() != true) return;
        if (api is TextApi.ReadsBinary or TextApi.WritesBinary && !context.Inquiry.HandlesText(new(context.Operation))) return;
        if (context.Inquiry.BinaryContentAt(context.Operation) is not null) return;

        context.Report(Catalog.MissingEncoding, context.Operation, Call.Display(method), api switch
        {
            TextApi.Writes => "new UTF8Encoding(false, true)",
            TextApi.WritesBinary => "a UTF8Encoding",
            _ => "Encoding.UTF8",
        });
    }
}
