namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3011.</summary>
internal sealed class MissingProviderRule() : Rule(Catalog.MissingProvider)
{
    public override void Register(Triggers triggers) => triggers.OnMember(["GetEncoding"], Check);

    /// <summary>For each constant that reaches the lookup, whether it needs the provider; null for a value that is not constant.</summary>
    public static List<bool?> NeedsProvider(Inquiry inquiry, Call lookup) =>
    [
        .. inquiry.OriginsOf(new(lookup.Argument(0)!)).Select(origin =>
            (origin?.Operation.TextConstant() ?? (object?)origin?.Operation.IntegerConstant()) is { } key ? EncodingNames.CodePage(key) is not null : (bool?)null),
    ];

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Arguments.Length: > 0 } lookup || !lookup.Is(Types.Encoding, "GetEncoding") || context.Compilation.TargetRuntime() != RuntimeKind.Net) return;
        if (!inquiry.RegistersProvider() && NeedsProvider(inquiry, lookup).Contains(true))
        {
            context.Report(Catalog.MissingProvider, lookup.Operation, lookup.Operation);
        }
    }
}
