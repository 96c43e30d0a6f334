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
        context.Report(Catalog.BinaryThroughTextApi, reading, api, content, ContentAdvice);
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
        if (inquiry.OriginsOf(new(reader)).Any(origin => IsGivenOtherThanUnicode(inquiry, origin)))
            return;

        var isPeek = call.Is(Apis.PeekChar);
        var isOverBinary = isPeek ? PeeksBeforeBinaryField(inquiry, call, reader) : ReadsCharsAsBytes(inquiry, call);
        if (!isOverBinary)
            return;

        var api = Call.Display(call.Method);
        var advice = isPeek ? PeekAdvice : ReadAdvice;
        context.Report(IsProven(call), Catalog.BinaryThroughTextApi, call.Operation, api, "binary fields", advice);
    }

    private static bool IsGivenOtherThanUnicode(Inquiry inquiry, Value? reader) =>
        Call.From(reader?.Operation)?.EncodingArgument() is { } encoding
        && !inquiry.EncodingOf(new(encoding)).All(each => each.Kind.IsUnicode());

    private static bool PeeksBeforeBinaryField(Inquiry inquiry, Call peek, IOperation reader)
    {
        var guarded = peek
            .Operation.Ancestors()
            .FirstOrDefault(parent => parent is ILoopOperation or IConditionalOperation);
        if (guarded?.Descendants().Select(Call.From).FirstOrDefault(IsRead) is not { } read)
            return false;

        return !read.Operation.Type.IsChar() && !read.Operation.Type.IsText();

        bool IsRead(Call? call) =>
            call is not null
            && call.Name.StartsWith(Markers.ReadPrefix, StringComparison.Ordinal)
            && inquiry.AreSame(call.Instance, reader);
    }

    private static bool ReadsCharsAsBytes(Inquiry inquiry, Call read) =>
        inquiry.DestinationsOf(new(read.Operation)).Any(destination => TreatsAsBytes(inquiry, destination));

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

    /// <summary>One char that is skipped may well have been written as a char.</summary>
    private static bool IsProven(Call read) =>
        !read.Is(Apis.ReadChar) || read.Operation.Parent is not IExpressionStatementOperation;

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
        context.Report(Catalog.BinaryThroughTextApi, call.Operation, "StreamWriter.Write", content, WriteAdvice);
    }
}
