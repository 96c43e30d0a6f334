namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3002.</summary>
internal sealed class SystemEncodingRule() : Rule(Catalog.SystemEncoding)
{
    private static readonly string[] WebClientTextMethods =
        ["DownloadString", "DownloadStringAsync", "DownloadStringTaskAsync", "UploadString", "UploadStringAsync", "UploadStringTaskAsync"];

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["Default", "GetEncoding"], CheckEncoding);
        triggers.OnMember(WebClientTextMethods, CheckWebClient);
    }

    /// <summary>The <c>new WebClient()</c> expressions behind a text call, when none of those clients gets an encoding.</summary>
    public static IReadOnlyList<IObjectCreationOperation> ClientsWithoutEncoding(Inquiry inquiry, IOperation call)
    {
        if (Call.From(call) is not { Instance: { } client } text || !text.Is(Types.WebClient, WebClientTextMethods)) return [];
        var creations = inquiry.OriginsOf(new(client)).Select(origin => origin?.Operation as IObjectCreationOperation).ToList();
        return creations.All(creation => creation is not null && creation.Type.Is(Types.WebClient) && !MayGetEncoding(inquiry, creation)) ? [.. creations!] : [];
    }

    /// <summary>With a provider, <c>GetEncoding(0)</c> is how a program on .NET gets the ANSI code page of Windows.</summary>
    public static bool AsksForAnsi(Inquiry inquiry, IOperation encoding) =>
        encoding is IInvocationOperation && inquiry.Program.Compilation.TargetRuntime() == RuntimeKind.Net && inquiry.RegistersProvider();

    private static void CheckEncoding(RuleContext context)
    {
        var encoding = context.Operation;
        if (Encodings.Identify(encoding).Kind != EncodingKind.SystemDefault || encoding.Parent is INameOfOperation) return;
        var uses = ForwardTrace.From(context.Inquiry, new(encoding)).Where(use => !IsHarmless(context.Inquiry, use)).ToList();
        if (uses.Count == 0) return;
        var asksForAnsi = AsksForAnsi(context.Inquiry, encoding);
        var name = encoding is IPropertyReferenceOperation ? "'Encoding.Default'" : "'GetEncoding(0)'";
        context.Report(!asksForAnsi && (context.Compilation.TargetRuntime() != RuntimeKind.Net || MattersOnNet(context.Inquiry, encoding, uses)), Catalog.SystemEncoding, encoding, name, Meaning(asksForAnsi ? RuntimeKind.NetFramework : context.Compilation.TargetRuntime()));
    }

    private static void CheckWebClient(RuleContext context)
    {
        if (ClientsWithoutEncoding(context.Inquiry, context.Operation).Count == 0) return;

        // On .NET the client falls back on UTF-8, which is what the fix would name.
        context.Report(context.Compilation.TargetRuntime() != RuntimeKind.Net, Catalog.SystemEncoding, context.Operation, $"The client has no Encoding set, so what '{context.Operation.Member()!.Name}' falls back on", Meaning(context.Compilation.TargetRuntime()));
    }

    /// <summary>UTF-8 loses nothing, so on .NET it is wrong only where another program's code page was meant: in a fallback, for bytes that come in, and for text that goes out.</summary>
    private static bool MattersOnNet(Inquiry inquiry, IOperation encoding, List<Use> uses) => IsFallback(encoding) || uses.Any(use => TextSite.From(use.Consumer) switch
    {
        null => (use.Consumer as IAssignmentOperation)?.Target.Member()?.Name is "StandardOutputEncoding" or "StandardErrorEncoding",
        { Decodes: true } => true,
        var site => inquiry.TextInto(site, use.Value.Frame, text => inquiry.EntrancesOf(text)).IsFreeText(0x80) && inquiry.OutputOf(site, use.Value.Frame).All(output => output.Sink != Sink.Hashed),
    });

    private static bool IsFallback(IOperation encoding) => encoding.WithConversions().Parent is ICoalesceOperation or IConditionalOperation or ISwitchExpressionArmOperation
        || encoding.Ancestors().Any(parent => parent is ICatchClauseOperation);

    private static bool IsHarmless(Inquiry inquiry, Use use)
    {
        if (use.Consumer is IBinaryOperation or IPropertyReferenceOperation or IInterpolationOperation || use.Call?.Name is "Equals" or "ReferenceEquals" or "ToString") return true;

        // The overloads that leave a stream open demand an encoding, though most binary readers and writers never use it.
        if (use.Call is { IsConstructor: true } made && made.Method.ContainingType.Name is "BinaryReader" or "BinaryWriter") return !inquiry.HandlesText(use.Value.With(made.Operation));

        // One of several encodings on offer.
        if (use.Call is { Name: "Add" or "TryAdd", Instance.Type: var list } && list.ElementType() is not null) return true;
        if (use.Consumer is ISimpleAssignmentOperation store && store.Target.AsElementAccess() is not null) return true;
        if (TextSite.From(use.Consumer) is not { Coding: not null } site) return false;

        // Every default encoding agrees on ASCII, and binary data has rules of its own.
        var frame = use.Value.Frame;
        if (!site.Decodes) return inquiry.TextInto(site, frame).IsAscii();
        if (inquiry.BytesInto(site, frame) is { Count: > 0 } bytes && bytes.All(origin => origin.Kind == ByteKind.Ascii || (origin.Text is { } text && inquiry.CharsOf(text).IsAscii()))) return true;
        return inquiry.BinaryAt(site, frame) is not null || inquiry.RoundTripOf(site.Operation) is not null || inquiry.OnlyMattersAsAscii(inquiry.OutputOf(site, frame));
    }

    private static bool MayGetEncoding(Inquiry inquiry, IObjectCreationOperation client) =>
        client.Initializer?.Initializers.Any(setting => (setting as IAssignmentOperation)?.Target.Member()?.Name == "Encoding") == true
        || ForwardTrace.From(inquiry, new(client)).Any(use =>
            use.Gap != Gap.None || use.Parameter is not null || use.Consumer is IInvalidOperation or IPropertyReferenceOperation { Property.Name: "Encoding" });

    private static string Meaning(RuntimeKind runtime) => runtime switch
    {
        RuntimeKind.NetFramework => "the machine's ANSI code page, which differs between machines and lacks most characters",
        RuntimeKind.Net => "always UTF-8 on .NET, not the machine's code page as on .NET Framework",
        _ => "the machine's ANSI code page on .NET Framework, but UTF-8 on .NET",
    };
}
