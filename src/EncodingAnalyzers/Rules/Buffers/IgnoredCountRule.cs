namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4004: a whole buffer becomes text, though only a part of it was filled.</summary>
internal sealed class IgnoredCountRule() : Rule(Catalog.IgnoredCount)
{
    private const int MaxReads = 50;

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Coding.DecodingMethods, CheckDecoding);
        triggers.OnMember([.. Apis.GetChars.Names, .. Apis.CharBufferRead.Names], CheckChars);
    }

    /// <summary>What makes the buffer longer than its content, when a decoding takes all of it.</summary>
    public static ByteOrigin? Find(Inquiry inquiry, Coding decoding)
    {
        var origins = inquiry.BytesOf(decoding);
        var cause = origins.FirstOrDefault(origin => origin.Part is null && MayFillLess(inquiry, origin, decoding));
        if (cause is null || origins.Any(origin => origin.Kind.IsBinary()))
            return null;
        if (decoding.ReturnsResult && IsOnlySearched(inquiry, decoding))
            return null;
        if (cause.Kind == ByteKind.StreamPiece && IsSignature(inquiry, decoding))
            return null;

        return CutsAtNul(inquiry, decoding.Operation) && !MayBeStale(cause) ? null : cause;
    }

    /// <summary>
    /// The call that made a string of a whole char buffer, or that miscounts, after a call that returned how much it
    /// filled.
    /// </summary>
    public static Use? TextOfWholeBuffer(Inquiry inquiry, Call fill)
    {
        var buffer = fill.Argument(parameter => parameter.Type.IsText()).WithoutConversions();
        if (buffer?.Variable() is not { } variable)
            return null;

        var reads = inquiry.Program.AccessesAround(buffer).Reads(variable);
        if (reads.Count < 2)
            return null;
        if (!IsFixedBuffer(inquiry, buffer) && !fill.Is(Apis.GetChars))
            return null;
        if (IsCharCount(inquiry, inquiry.SizeOf(new(buffer)) ?? buffer))
            return null;

        var later = reads.Take(MaxReads).Where(read => ExecutionOrder.MayRunBefore(buffer, read));
        var uses = later.Select(read => new Use(new(read.WithConversions())));
        return uses.FirstOrDefault(use => use.Call is { } call && IgnoresCount(inquiry, call, fill));
    }

    private static void CheckDecoding(RuleContext context)
    {
        if (Coding.From(context.Operation) is not { Decodes: true } decoding)
            return;
        if (Find(context.Inquiry, decoding) is not { } cause)
            return;

        var evidence = EvidenceOf(context.Inquiry, cause.Producer, decoding.Operation);
        context.Report(Catalog.IgnoredCount, decoding.Operation, evidence, decoding.Input, Describe(cause));
    }

    private static void CheckChars(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Instance.Type: var type, Arguments.Length: > 0 } fill)
            return;
        if (!type.Inherits(Types.Decoder) && !type.Inherits(Types.TextReader) && !type.IsEncoding())
            return;
        if (TextOfWholeBuffer(context.Inquiry, fill) is not { Consumer: { } text } use)
            return;
        if (FillsOneCharForEachByte(context.Inquiry, fill, use.Operation))
            return;

        var evidence = EvidenceOf(context.Inquiry, new(fill.Operation), text);
        context.Report(Catalog.IgnoredCount, text, evidence, use.Operation, $"{fill.Name} says how much it filled");
    }

    private static bool FillsOneCharForEachByte(Inquiry inquiry, Call fill, IOperation chars) =>
        Coding.From(fill.Operation) is { Length: { } count } decoding
        && inquiry.AreSame(inquiry.SizeOf(new(chars.WithoutConversions())), count)
        && !inquiry.EncodingOf(new(decoding.Encoding)).MayBeMultiByte();

    private static Evidence EvidenceOf(Inquiry inquiry, Value fill, IOperation text) =>
        new(inquiry.OriginOfFill(fill, text, BreaksOn.ShortData), inquiry.FateOf(text, BreaksOn.ShortData));

    private static string Describe(ByteOrigin cause) =>
        cause.Kind switch
        {
            ByteKind.StreamPiece => $"{cause.Producer.Operation.Member()?.Name} may fill less",
            ByteKind.Native => "the text ends at the first NUL",
            _ when cause.Producer.Operation.Uses(Apis.GetBuffer) => "GetBuffer returns the stream's whole capacity",
            _ => "a rented array is longer than was asked for",
        };

    private static bool MayFillLess(Inquiry inquiry, ByteOrigin origin, Coding decoding)
    {
        var fill = origin.Producer.Operation;
        var buffer = decoding.Input;
        return origin.Kind switch
        {
            ByteKind.StreamPiece => fill is IInvocationOperation read
                && !IsCheckedFull(inquiry, read)
                && !ReadsAllOfMemory(inquiry, read, buffer),
            ByteKind.Native => IsFixedBuffer(inquiry, buffer) && !FillsWholeField(inquiry, fill, buffer),
            ByteKind.Capacity => true,
            _ => false,
        };
    }

    /// <summary>Whether the call makes text of more chars than the fill said that it gave.</summary>
    private static bool IgnoresCount(Inquiry inquiry, Call call, Call fill)
    {
        if (!call.Is(Apis.TextOfCharBuffer) || CutsAtNul(inquiry, call.Operation))
            return false;
        if (Slice.From(call.Operation) is not { } part || inquiry.IsWhole(part))
            return !IsCheckedFull(inquiry, fill.Operation);

        return fill.Is(Apis.GetChars) && IsDiscarded(inquiry, fill) && !IsCharCount(inquiry, part.Length!);
    }

    private static bool IsDiscarded(Inquiry inquiry, Call fill) =>
        ForwardTrace.Nearby(inquiry, fill.Operation).All(use => use.Consumer is IExpressionStatementOperation);

    private static bool IsCharCount(Inquiry inquiry, IOperation number) =>
        inquiry.Terms(number).Any(term => term.Uses(Apis.GetCharCount));

    /// <summary>Whether the count is held against anything but zero, which makes sure of a full buffer.</summary>
    private static bool IsCheckedFull(Inquiry inquiry, IOperation read) =>
        ForwardTrace.From(inquiry, new(read)).Any(IsTestForFull);

    private static bool IsTestForFull(Use count)
    {
        if (count.Consumer is not IBinaryOperation test || !test.IsComparison())
            return false;

        var bound = test.OtherOperand(count.Operation).IntegerConstant();
        var isTestForEnd = bound is 0 or -1 || (bound == 1 && test.OperatorKind == BinaryOperatorKind.LessThan);
        return !isTestForEnd;
    }

    /// <summary>A stream in memory gives all that it has, so it fills a buffer that was sized from it.</summary>
    private static bool ReadsAllOfMemory(Inquiry inquiry, IInvocationOperation read, IOperation buffer)
    {
        if (read.Instance is not { } stream || !stream.Type.Is(Types.MemoryStream))
            return false;

        return inquiry.SizeOf(new(buffer)) is { } size
            && inquiry.Terms(size).Any(term => inquiry.AreSame(term.Subject(), stream));
    }

    private static bool IsOnlySearched(Inquiry inquiry, Coding decoding) =>
        inquiry.DestinationsOf(new(decoding.Operation)).All(destination => destination.Sink == Sink.Searched);

    /// <summary>A short file cannot match a signature that fills the buffer, so the comparison is right.</summary>
    private static bool IsSignature(Inquiry inquiry, Coding decoding)
    {
        if (inquiry.SizeOf(new(decoding.Input)).IntegerConstant() is not { } size)
            return false;

        var destinations = inquiry.DestinationsOf(new(decoding.Operation));
        return destinations.All(destination => destination.Sink == Sink.Compared && FillsBuffer(destination.Use));

        bool FillsBuffer(Use comparison) =>
            Destinations.Counterparts(comparison).All(other => other.TextConstant()?.Length == size);
    }

    private static bool CutsAtNul(Inquiry inquiry, IOperation text) =>
        inquiry.ConstantsAround(text).Contains(Markers.NulText) || text.PartsOfFunction().Any(SearchesForNulByte);

    private static bool SearchesForNulByte(IOperation part)
    {
        if (part is not IInvocationOperation { Arguments: [.., { Value: var sought }] } || !part.Uses(Apis.IndexOf))
            return false;

        return sought.Type?.SpecialType == SpecialType.System_Byte && sought.IntegerConstant() == 0;
    }

    /// <summary>What an earlier read or user left in a buffer is not NULs.</summary>
    private static bool MayBeStale(ByteOrigin cause)
    {
        var fill = cause.Producer.Operation;
        if (fill.Uses(Apis.GetBuffer) || cause.Kind == ByteKind.Native)
            return false;
        if (cause.Kind == ByteKind.Capacity)
            return true;

        return fill.EnclosingLoops().FirstOrDefault() is { } loop && !loop.Descendants().Any(RenewsBuffer);
    }

    private static bool RenewsBuffer(IOperation part) => part is IArrayCreationOperation || part.Uses(Apis.ClearOrFill);

    private static bool IsFixedBuffer(Inquiry inquiry, IOperation buffer) =>
        inquiry.SizeOf(new(buffer)).IntegerConstant() is not null || inquiry.IsPooled(new(buffer));

    /// <summary>A function that is not told the buffer's size fills a field of known width.</summary>
    private static bool FillsWholeField(Inquiry inquiry, IOperation native, IOperation buffer)
    {
        var isToldSize = Call.From(native)?.Arguments.Any(argument => IsInteger(argument.Value)) == true;
        return !isToldSize && inquiry.SizeOf(new(buffer)).IntegerConstant() <= Markers.MaxFieldWidth;

        static bool IsInteger(IOperation value) =>
            value.Type.IsInteger() || value.WithoutConversions().Type.IsInteger();
    }
}
