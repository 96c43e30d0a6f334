namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2007: binary data passes through an API that reads or writes text.</summary>
internal sealed class BinaryThroughTextApiRule() : Rule(Catalog.BinaryThroughTextApi)
{
    private const string ContentAdvice = "which damages it; read the bytes";
    private const string PeekAdvice = "which throws for some values; compare the stream's Position with its Length";
    private const string ReadAdvice = "which can throw or read too far; use ReadBytes";
    private const string WriteAdvice = "which turns each byte above 127 into two; write to the stream itself";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(BinaryContents.Names, CheckContent);
        triggers.OnMember(Apis.BinaryReadChars.Names, CheckBinaryReader);
        triggers.OnMember(Apis.AnyWrite.Names, CheckWriter);
    }

    private static void CheckContent(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var reading = context.Operation;
        if (inquiry.BinaryContentAt(reading) is not { } content)
            return;
        if (reading.Type.Unwrapped().IsString() && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(reading))))
            return;
        if (reading is IObjectCreationOperation && ForwardTrace.From(inquiry, new(reading)).All(DecodesNothing))
            return;

        var api = Call.Display((IMethodSymbol)reading.Member()!);
        var origin = new Origin(OriginKind.Failing, BreaksOn.Binary, content, reading.Subject() ?? reading);
        var evidence = new Evidence(origin, inquiry.FateOf(reading, BreaksOn.Binary));
        context.Report(Catalog.BinaryThroughTextApi, reading, evidence, api, content, ContentAdvice);
    }

    private static bool DecodesNothing(Use reader) =>
        reader.Consumer is IUsingOperation || reader.Consumer.Uses(Apis.TextlessReaderMembers);

    private static void CheckBinaryReader(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Instance: { } reader } call)
            return;
        if (!call.Method.ContainingType.Is(Types.BinaryReader))
            return;
        if (inquiry.OriginsOf(new(reader)).Any(origin => IsGivenOtherThanUtf8(inquiry, origin)))
            return;

        var isPeek = call.Is(Apis.PeekChar);
        if ((isPeek ? EvidenceOfPeek(inquiry, call, reader) : EvidenceOfRead(inquiry, call)) is not { } evidence)
            return;

        var api = Call.Display(call.Method);
        var advice = isPeek ? PeekAdvice : ReadAdvice;
        context.Report(Catalog.BinaryThroughTextApi, call.Operation, evidence, api, "binary fields", advice);
    }

    private static bool IsGivenOtherThanUtf8(Inquiry inquiry, Value? reader) =>
        Call.From(reader?.Operation)?.EncodingArgument() is { } encoding
        && !inquiry.EncodingOf(new(encoding)).IsAlways(EncodingKind.Utf8);

    private static Evidence? EvidenceOfPeek(Inquiry inquiry, Call peek, IOperation reader)
    {
        var guarded = peek
            .Operation.Ancestors()
            .FirstOrDefault(parent => parent is ILoopOperation or IConditionalOperation);
        if (guarded?.Descendants().Select(Call.From).FirstOrDefault(IsRead) is not { } read)
            return null;
        if (read.Operation.Type.IsChar() || read.Operation.Type.IsText())
            return null;

        var origin = Origin.Unknown(peek.Operation, BreaksOn.Binary);
        return new(origin, Fate.ThrowsAt(peek.Operation), new("reads the same bytes as binary", read.Operation));

        bool IsRead(Call? call) =>
            call is not null
            && call.Name.StartsWith(Markers.ReadPrefix, StringComparison.Ordinal)
            && inquiry.AreSame(call.Instance, reader);
    }

    /// <summary>Chars that are only skipped may well have been written as chars.</summary>
    private static Evidence? EvidenceOfRead(Inquiry inquiry, Call read)
    {
        var destinations = inquiry.DestinationsOf(new(read.Operation));
        if (destinations.FirstOrDefault(destination => TreatsAsBytes(inquiry, destination)) is not { } use)
            return null;

        var asBytes =
            use.Sink == Sink.Discarded ? null : new Contradiction("takes the chars for bytes", use.Use.Operation);
        return new(Origin.Unknown(read.Operation, BreaksOn.Binary), Fate.KeptAt(read.Operation), asBytes);
    }

    private static bool TreatsAsBytes(Inquiry inquiry, Destination destination)
    {
        if (destination.Sink == Sink.Discarded)
            return true;
        if (destination.Use.Operation.Type?.SpecialType == SpecialType.System_Byte)
            return true;
        if (destination is not { Sink: Sink.Encoded, Use.Call: { } encoding })
            return false;

        return inquiry.DestinationsOf(new(encoding.Operation)).Any(next => next.Sink.NeedsBinary());
    }

    /// <summary>Bytes carried one to a char come out as two each, above 127, when a UTF-8 writer gets them.</summary>
    private static void CheckWriter(RuleContext context)
    {
        if (Call.From(context.Operation) is not { } call)
            return;
        if (call.Argument(0) is not { ConstantValue.HasValue: false } unit || !unit.Type.IsChar())
            return;
        if (call.Instance?.Type.Is(Types.StreamWriter) != true)
            return;

        var number = context.Inquiry.Definition(unit);
        if (!number.Type.IsInteger())
            return;

        var origins = context.Inquiry.BytesOf(new Value(number));
        if (origins.Count == 0 || !origins.All(origin => origin.Kind.IsBinary()))
            return;

        var content = origins[0].Kind.Describe();
        var origin = ByteProvenance.OriginOfBinary(
            new(origins[0].Kind, IsCertain: true, origins[0].Producer.Operation)
        );
        var evidence = new Evidence(origin, Fate.KeptAt(call.Operation));
        context.Report(
            Catalog.BinaryThroughTextApi,
            call.Operation,
            evidence,
            "StreamWriter.Write",
            content,
            WriteAdvice
        );
    }
}
