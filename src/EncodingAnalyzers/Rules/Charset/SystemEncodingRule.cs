namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3002: text goes through the system's default encoding, which differs by machine and runtime.</summary>
internal sealed class SystemEncodingRule() : Rule(Catalog.SystemEncoding)
{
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

        var uses = ForwardTrace.From(inquiry, new(encoding)).Where(use => !IsHarmless(inquiry, use)).ToList();
        if (uses.Count == 0)
            return;

        var name = encoding is IPropertyReferenceOperation ? "'Encoding.Default'" : "'GetEncoding(0)'";
        var runtime = AsksForAnsi(inquiry, encoding) ? RuntimeKind.NetFramework : context.Compilation.TargetRuntime();
        context.Report(IsProven(inquiry, encoding, uses), Catalog.SystemEncoding, encoding, name, Meaning(runtime));
    }

    private static void CheckWebClient(RuleContext context)
    {
        var call = context.Operation;
        if (ClientsWithoutEncoding(context.Inquiry, call).Count == 0)
            return;

        var name = $"The client has no Encoding set, so what '{call.Member()!.Name}' falls back on";
        var runtime = context.Compilation.TargetRuntime();

        // On .NET the client falls back on UTF-8, which is what the fix would name.
        var isProven = runtime != RuntimeKind.Net;
        context.Report(isProven, Catalog.SystemEncoding, call, name, Meaning(runtime));
    }

    private static bool IsHarmless(Inquiry inquiry, Use use)
    {
        if (IsOnlyInspected(use) || IsOneOfSeveral(use))
            return true;

        // The overloads that leave a stream open demand an encoding, which most binary readers and writers never use.
        if (use.Call is { } made && MakesBinaryReaderOrWriter(made))
            return !inquiry.HandlesText(use.Value.With(made.Operation));
        if (TextSite.From(use.Consumer) is not { Coding: not null } site)
            return false;

        // Every default encoding agrees on ASCII, and binary data has rules of its own.
        var frame = use.Value.Frame;
        if (!site.Decodes)
            return inquiry.TextInto(site, frame).IsAscii();
        if (inquiry.BytesInto(site, frame) is { Count: > 0 } bytes && bytes.All(origin => IsAscii(inquiry, origin)))
            return true;

        return inquiry.BinaryAt(site, frame) is not null
            || inquiry.RoundTripOf(site.Operation) is not null
            || inquiry.OnlyMattersAsAscii(inquiry.OutputOf(site, frame));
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

    private static bool IsAscii(Inquiry inquiry, ByteOrigin origin) =>
        origin.Kind == ByteKind.Ascii || (origin.Text is { } text && inquiry.CharsOf(text).IsAscii());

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

    private static string Meaning(RuntimeKind runtime) =>
        runtime switch
        {
            RuntimeKind.NetFramework =>
                "the machine's ANSI code page, which differs between machines and lacks most characters",
            RuntimeKind.Net => "always UTF-8 on .NET, not the machine's code page as on .NET Framework",
            _ => "the machine's ANSI code page on .NET Framework, but UTF-8 on .NET",
        };

    /// <summary>
    /// UTF-8 loses nothing, so on .NET it is wrong only where another program's code page was meant: in a fallback,
    /// for bytes that come in, and for text that goes out.
    /// </summary>
    private static bool IsProven(Inquiry inquiry, IOperation encoding, List<Use> uses)
    {
        if (AsksForAnsi(inquiry, encoding))
            return false;
        if (inquiry.Program.Compilation.TargetRuntime() != RuntimeKind.Net)
            return true;

        return IsFallback(encoding) || uses.Any(use => MeetsOtherProgram(inquiry, use));
    }

    private static bool IsFallback(IOperation encoding) =>
        encoding.WithConversions().Parent
            is ICoalesceOperation
                or IConditionalOperation
                or ISwitchExpressionArmOperation
        || encoding.Ancestors().Any(parent => parent is ICatchClauseOperation);

    private static bool MeetsOtherProgram(Inquiry inquiry, Use use)
    {
        if (TextSite.From(use.Consumer) is not { } site)
            return Sets(use.Consumer, Apis.ProcessOutputEncodings);
        if (site.Decodes)
            return true;

        var entrances = inquiry.TextInto(site, use.Value.Frame, text => inquiry.EntrancesOf(text));
        return entrances.IsFreeText(CodeUnits.FirstNonAscii)
            && inquiry.OutputOf(site, use.Value.Frame).All(output => output.Sink != Sink.Hashed);
    }
}
