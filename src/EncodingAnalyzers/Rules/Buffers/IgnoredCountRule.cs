namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4004.</summary>
internal sealed class IgnoredCountRule() : Rule(Catalog.IgnoredCount)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Coding.DecodingMethods, CheckDecoding);
        triggers.OnMember(["GetChars", "Read", "ReadAsync", "ReadBlock", "ReadBlockAsync"], CheckChars);
    }

    /// <summary>What makes the buffer longer than its content, when a decoding takes all of it.</summary>
    public static ByteOrigin? Find(Inquiry inquiry, Coding decoding)
    {
        var origins = inquiry.BytesOf(decoding);
        var cause = origins.FirstOrDefault(origin => origin.Part is null && origin.Kind switch
        {
            ByteKind.StreamPiece => origin.Producer.Operation is IInvocationOperation read && !IsCheckedFull(inquiry, read) && !ReadsAllOfMemory(inquiry, read, decoding.Input),
            ByteKind.Native => IsFixedBuffer(inquiry, decoding.Input) && !FillsWholeField(inquiry, origin.Producer.Operation, decoding),
            var kind => kind == ByteKind.Capacity,
        });
        if (cause is null || origins.Any(origin => origin.Kind.IsBinary())) return null;
        if (decoding.ReturnsResult && inquiry.DestinationsOf(new(decoding.Operation)).All(destination => destination.Sink == Sink.Searched)) return null;
        if (cause.Kind == ByteKind.StreamPiece && IsSignature(inquiry, decoding)) return null;
        return CutsAtNul(inquiry, decoding.Operation) && !MayBeStale(cause) ? null : cause;
    }

    /// <summary>The call that made a string of a whole char buffer, or that miscounts, after a call that returned how much it filled.</summary>
    public static Use? TextOfWholeBuffer(Inquiry inquiry, Call fill)
    {
        if (fill.Argument(parameter => parameter.Type.IsText()).WithoutConversions() is not { } buffer || buffer.Variable() is not { } variable) return null;
        if (inquiry.Program.AccessesAround(buffer).Reads(variable).Count < 2 || (!IsFixedBuffer(inquiry, buffer) && fill.Name != "GetChars")) return null;
        if (inquiry.Terms(SizeOf(inquiry, buffer) ?? buffer).Any(term => term.Member()?.Name == "GetCharCount")) return null;

        var isDiscarded = ForwardTrace.Nearby(inquiry, fill.Operation).All(use => use.Consumer is IExpressionStatementOperation);
        return inquiry.Program.AccessesAround(buffer).Reads(variable).Take(50).Where(read => ExecutionOrder.MayRunBefore(buffer, read)).Select(read => new Use(new(read.WithConversions()))).FirstOrDefault(use =>
            use.Call is { } call && (call.Is(Types.String, ".ctor") || call.Is(Types.StringBuilder, "Append") || call.Is(Types.TextWriter, "Write")) && !CutsAtNul(inquiry, call.Operation)
            && (Slice.From(call.Operation) is not { } part || inquiry.IsWhole(part) ? !IsCheckedFull(inquiry, fill.Operation)
                : isDiscarded && fill.Name == "GetChars" && !inquiry.Terms(part.Length!).Any(term => term.Member()?.Name == "GetCharCount")));
    }

    private static void CheckDecoding(RuleContext context)
    {
        if (Coding.From(context.Operation) is not { Decodes: true } decoding || Find(context.Inquiry, decoding) is not { } cause) return;

        // A buffer whose size was computed for the data is filled by one read of a file or of memory.
        var isMadeToMeasure = cause.Kind == ByteKind.StreamPiece && SizeOf(context.Inquiry, decoding.Input) is { } size && !context.Inquiry.Definition(size).ConstantValue.HasValue
            && context.Inquiry.Definition(size).Variable() is null or ILocalSymbol && Call.From(cause.Producer.Operation)?.Instance?.Type?.Name is not ("NetworkStream" or "SslStream" or "Socket");
        context.Report(!isMadeToMeasure && cause.Producer.IsNear(decoding.Operation), Catalog.IgnoredCount, decoding.Operation, decoding.Input, (cause.Kind, cause.Producer.Operation.Member()?.Name) switch
        {
            (ByteKind.StreamPiece, var read) => $"{read} may fill less",
            (ByteKind.Native, _) => "the text ends at the first NUL",
            (_, "GetBuffer") => "GetBuffer returns the stream's whole capacity",
            _ => "a rented array is longer than was asked for",
        });
    }

    private static void CheckChars(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Instance.Type: var type, Arguments.Length: > 0 } fill || !(type.Inherits(Types.Decoder) || type.Inherits(Types.TextReader) || type.IsEncoding())) return;
        if (TextOfWholeBuffer(context.Inquiry, fill) is { Consumer: { } text } use) context.Report(Catalog.IgnoredCount, text, use.Operation, $"{fill.Name} says how much it filled");
    }

    /// <summary>Whether the count is held against anything but zero, which is how code makes sure of a full buffer.</summary>
    private static bool IsCheckedFull(Inquiry inquiry, IOperation read) => ForwardTrace.From(inquiry, new(read)).Any(use =>
        use.Consumer is IBinaryOperation test && test.IsComparison() && test.OtherOperand(use.Operation).IntegerConstant() is not (0 or -1) && !(test.OtherOperand(use.Operation).IntegerConstant() == 1 && test.OperatorKind == BinaryOperatorKind.LessThan));

    /// <summary>A stream in memory gives all that it has, so it fills a buffer that was sized from it.</summary>
    private static bool ReadsAllOfMemory(Inquiry inquiry, IInvocationOperation read, IOperation buffer) =>
        read.Instance is { } stream && stream.Type.Is(Types.MemoryStream) && SizeOf(inquiry, buffer) is { } size && inquiry.Terms(size).Any(term => inquiry.AreSame(term.Subject(), stream));

    /// <summary>A short file cannot match a signature that fills the buffer, so the comparison comes out right.</summary>
    private static bool IsSignature(Inquiry inquiry, Coding decoding) => SizeOf(inquiry, decoding.Input).IntegerConstant() is { } size
        && inquiry.DestinationsOf(new(decoding.Operation)).All(destination => destination.Sink == Sink.Compared && Destinations.Counterparts(destination.Use).All(other => other.TextConstant()?.Length == size));

    private static bool CutsAtNul(Inquiry inquiry, IOperation text) => inquiry.ConstantsAround(text).Contains("\0") || text.PartsOfFunction().Any(part =>
        part is IInvocationOperation { TargetMethod.Name: "IndexOf", Arguments: [.., { Value: var sought }] } && sought.Type?.SpecialType == SpecialType.System_Byte && sought.IntegerConstant() == 0);

    /// <summary>What an earlier read or user left in a buffer is not NULs.</summary>
    private static bool MayBeStale(ByteOrigin cause) => cause.Producer.Operation is var fill && fill.Member()?.Name != "GetBuffer" && cause.Kind != ByteKind.Native
        && (cause.Kind == ByteKind.Capacity || fill.EnclosingLoops().FirstOrDefault() is { } loop && !loop.Descendants().Any(part => part is IArrayCreationOperation || part.Member()?.Name is "Clear" or "Fill"));

    private static IOperation? SizeOf(Inquiry inquiry, IOperation buffer) => inquiry.SoleOriginOf(new(buffer)) is { Operation: var made } && made.Member() is null ? made.ChildOperations.FirstOrDefault() : null;

    private static bool IsFixedBuffer(Inquiry inquiry, IOperation buffer) => SizeOf(inquiry, buffer).IntegerConstant() is not null || inquiry.IsPooled(new(buffer));

    /// <summary>A function that is not told the buffer's size fills a field of known width.</summary>
    private static bool FillsWholeField(Inquiry inquiry, IOperation native, Coding decoding) => Call.From(native)?.Arguments.Any(argument =>
        argument.Value.Type.IsInteger() || argument.Value.WithoutConversions().Type.IsInteger()) != true && SizeOf(inquiry, decoding.Input).IntegerConstant() < 64;
}
