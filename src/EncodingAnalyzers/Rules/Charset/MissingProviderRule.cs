namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3011: a program on .NET looks up a code page, and registers no provider that has it.</summary>
internal sealed class MissingProviderRule() : Rule(Catalog.MissingProvider)
{
    public override void Register(Triggers triggers) => triggers.OnMember(Apis.EncodingGetEncoding.Names, Check);

    /// <summary>For each value that reaches the lookup, whether it needs the provider; null if not constant.</summary>
    public static List<bool?> NeedsProvider(Inquiry inquiry, Call lookup) =>
        [.. inquiry.OriginsOf(new(lookup.Argument(0)!)).Select(origin => NamesCodePage(origin?.Operation))];

    private static void Check(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments.Length: > 0 } lookup)
            return;
        if (!lookup.Is(Apis.EncodingGetEncoding))
            return;
        if (context.Compilation.TargetRuntime() != RuntimeKind.Net || context.Inquiry.RegistersProvider())
            return;
        if (!NeedsProvider(context.Inquiry, lookup).Contains(true))
            return;

        context.Advise(Catalog.MissingProvider, lookup.Operation, lookup.Operation);
    }

    private static bool? NamesCodePage(IOperation? value)
    {
        var key = value.TextConstant() ?? (object?)value.IntegerConstant();
        return key is null ? null : EncodingNames.CodePage(key) is not null;
    }
}
