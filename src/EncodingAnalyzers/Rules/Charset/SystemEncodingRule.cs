namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3002: text goes through the system's default encoding, which differs by machine and runtime.</summary>
internal sealed class SystemEncodingRule() : Rule(Catalog.SystemEncoding)
{
    private const string Advice = "name the encoding that the data has";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.SystemEncodingSources.Names, CheckEncoding);
        triggers.OnMember(Apis.WebClientTextCalls.Names, CheckWebClient);
    }

    /// <summary>The <c>new WebClient()</c> expressions behind a text call, when none gets an encoding.</summary>
    public static IReadOnlyList<IObjectCreationOperation> ClientsWithoutEncoding(Inquiry inquiry, IOperation call)
    {
        if (Call.From(call) is not { Instance: { } client } text || !text.Is(Apis.WebClientTextCalls))
            return [];

        var creations = new List<IObjectCreationOperation>();
        foreach (var origin in inquiry.OriginsOf(new(client)))
        {
            if (origin?.Operation is not IObjectCreationOperation creation)
                return [];
            if (!creation.Type.Is(Types.WebClient) || MayGetEncoding(inquiry, creation))
                return [];

            creations.Add(creation);
        }

        return creations;
    }

    /// <summary>With a provider, <c>GetEncoding(0)</c> is how a program on .NET gets the ANSI code page.</summary>
    public static bool AsksForAnsi(Inquiry inquiry, IOperation encoding) =>
        encoding is IInvocationOperation
        && inquiry.Program.Compilation.TargetRuntime() == RuntimeKind.Net
        && inquiry.RegistersProvider();

    private static void CheckEncoding(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var encoding = context.Operation;
        if (Encodings.Identify(encoding).Kind != EncodingKind.SystemDefault || encoding.Parent is INameOfOperation)
            return;

        var asksForAnsi = AsksForAnsi(inquiry, encoding);
        var runtime = asksForAnsi ? RuntimeKind.NetFramework : inquiry.RuntimeOfSources();
        var uses = ForwardTrace.From(inquiry, new(encoding)).Where(use => !IsHarmless(inquiry, use));
        var weighed = uses.Select(use => new DefaultEncodingUse(inquiry, use).Evidence(runtime));
        if (weighed.WithStrongest(evidence => evidence) is not { } strongest)
            return;

        var name = encoding is IPropertyReferenceOperation ? "'Encoding.Default'" : "'GetEncoding(0)'";
        var origin = asksForAnsi ? strongest.Origin.With(Sign.Intent) : strongest.Origin;
        context.Report(Catalog.SystemEncoding, encoding, strongest with { Origin = origin }, name, Meaning(runtime));
    }

    private static void CheckWebClient(RuleContext context)
    {
        var call = context.Operation;
        if (ClientsWithoutEncoding(context.Inquiry, call).Count == 0)
            return;

        var name = $"The client has no Encoding set, so what '{call.Member()!.Name}' falls back on";
        var runtime = context.Compilation.TargetRuntime();

        // On .NET the client falls back on UTF-8, which is what servers send.
        var isKnownEnd = runtime == RuntimeKind.Net || context.Inquiry.ReadsOwnResource(new(call));
        var sign = isKnownEnd ? Sign.KnownEnd : Sign.None;
        var origin = new Origin(OriginKind.Outside, BreaksOn.OutsideCodePage, TextKind.HttpContent.Describe(), call);
        var evidence = new Evidence(origin.With(sign), context.Inquiry.FateOf(call, BreaksOn.OutsideCodePage));
        context.Report(Catalog.SystemEncoding, call, evidence, name, Meaning(runtime));
    }

    private static bool IsHarmless(Inquiry inquiry, Use use)
    {
        if (IsOnlyInspected(use) || IsOneOfSeveral(use))
            return true;

        // The overloads that leave a stream open demand an encoding, which most binary readers and writers never use.
        if (use.Call is { } made && MakesBinaryReaderOrWriter(made))
            return !inquiry.HandlesText(use.Value.With(made.Operation));
        if (TextSite.From(use.Consumer) is not { Coding: not null, Decodes: true } site)
            return false;

        // Binary data has rules of its own.
        return inquiry.BinaryAt(site, use.Value.Frame) is not null || inquiry.RoundTripOf(site.Operation) is not null;
    }

    private static bool IsOnlyInspected(Use use) =>
        use.Consumer is IBinaryOperation or IPropertyReferenceOperation or IInterpolationOperation
        || use.Call?.Is(Apis.ObjectInspections) == true;

    /// <summary>Whether the encoding is put in a collection of encodings on offer.</summary>
    private static bool IsOneOfSeveral(Use use)
    {
        if (use.Consumer is ISimpleAssignmentOperation store)
            return store.Target.AsElementAccess() is not null;

        return use.Call is { Instance: { } list } call
            && call.Is(Apis.AddOrTryAdd)
            && list.Type.ElementType() is not null;
    }

    private static bool MakesBinaryReaderOrWriter(Call call)
    {
        var type = call.Method.ContainingType;
        return call.IsConstructor && (type.Is(Types.BinaryReader) || type.Is(Types.BinaryWriter));
    }

    private static bool MayGetEncoding(Inquiry inquiry, IObjectCreationOperation client)
    {
        if (client.Initializer?.Initializers.Any(setting => Sets(setting, Apis.EncodingProperty)) == true)
            return true;

        return ForwardTrace.From(inquiry, new(client)).Any(MaySetEncoding);
    }

    private static bool MaySetEncoding(Use client) =>
        client.Consumer switch
        {
            _ when client.Gap != Gap.None || client.Parameter is not null => true,
            IPropertyReferenceOperation property => property.Uses(Apis.EncodingProperty),
            var other => other is IInvalidOperation,
        };

    private static bool Sets(IOperation? operation, Api member) =>
        operation is IAssignmentOperation store && store.Target.Uses(member);

    /// <summary>On .NET the bug is that UTF-8 is assumed, so naming UTF-8 would keep it.</summary>
    private static string Meaning(RuntimeKind runtime) =>
        runtime switch
        {
            RuntimeKind.NetFramework =>
                $"the machine's ANSI code page, which differs between machines and lacks most characters; {Advice}",
            RuntimeKind.Net =>
                "always UTF-8 on .NET, not the machine's code page as on .NET Framework; if a code page is meant, name it",
            _ => $"the machine's ANSI code page on .NET Framework, but UTF-8 on .NET; {Advice}",
        };
}
