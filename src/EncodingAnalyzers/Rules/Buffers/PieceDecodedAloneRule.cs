namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4001: a piece of a stream is decoded or encoded alone, though a character can span two.</summary>
internal sealed class PieceDecodedAloneRule() : Rule(Catalog.PieceDecodedAlone)
{
    private const int MaxViews = 4;

    public override void Register(Triggers triggers)
    {
        triggers.OnMember([.. Coding.DecodingMethods, .. Coding.EncodingMethods], CheckCoding);
        triggers.OnMember(Apis.StatefulCoding.Names, CheckDecoder);
    }

    /// <summary>The piece that a call on an <c>Encoding</c>, which remembers nothing between calls, is given.</summary>
    public static Piece? Find(Inquiry inquiry, Coding coding) =>
        coding.Decodes ? DecodedPiece(inquiry, coding) : EncodedPiece(inquiry, coding);

    /// <summary>The call that makes a new decoder or encoder for each piece.</summary>
    public static (IOperation Creation, ILoopOperation? Loop)? MadePerPiece(Inquiry inquiry, Call use)
    {
        if (inquiry.Definition(use.Instance!) is not IInvocationOperation creation || !creation.Uses(Apis.GetCoder))
            return null;
        if (PieceOf(inquiry, use) is not { } piece)
            return null;

        var isPerPiece =
            piece.Loop?.Root() == creation.Root()
                ? creation.IsWithin(piece.Loop.Body)
                : !use.Operation.EnclosingLoops().Any();
        if (!isPerPiece || !inquiry.EncodingOf(new(creation.Instance!)).MayBeMultiByte())
            return null;

        return (creation, piece.Loop);
    }

    private static void CheckCoding(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Coding.From(context.Operation) is not { } coding)
            return;
        if (Find(inquiry, coding) is not { } piece)
            return;

        if (inquiry.IsSingleByteForAllCallers(coding.Encoding))
            return;

        Report(context, coding.Input, coding.Decodes, piece);
    }

    private static void CheckDecoder(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Instance.Type: var type } use)
            return;
        if (!type.Inherits(Types.Decoder) && !type.Inherits(Types.Encoder))
            return;
        if (use.Argument(0) is not { } input)
            return;
        if (!FlushesEachPiece(inquiry, use, input) && MadePerPiece(inquiry, use) is null)
            return;

        Report(context, input, input.Type.IsBytes(), PieceOf(inquiry, use) ?? new(input, Loop: null));
    }

    private static Piece? DecodedPiece(Inquiry inquiry, Coding decoding)
    {
        var origins = inquiry.BytesOf(decoding);
        if (inquiry.PieceAmong(origins) is not { } piece || origins.Any(origin => origin.Kind.IsBinary()))
            return null;
        if (!inquiry.EncodingOf(new(decoding.Encoding)).MayBeMultiByte())
            return null;
        if (decoding.ReturnsResult && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(decoding.Operation))))
            return null;

        return piece;
    }

    private static Piece? EncodedPiece(Inquiry inquiry, Coding coding)
    {
        if (TextPiece(inquiry, coding.Input) is not { } piece)
            return null;

        var encodings = inquiry.EncodingOf(new(coding.Encoding));
        if (!encodings.MayBeMultiByte() || encodings.All(encoding => encoding.Kind == EncodingKind.CodePage))
            return null;

        return piece;
    }

    private static bool FlushesEachPiece(Inquiry inquiry, Call use, IOperation input)
    {
        if (use.Argument(Parameters.Flush).BooleanConstant() != true)
            return false;

        var count = Slice.From(use.Operation)?.Length ?? use.Argument(2);
        if (count.IntegerConstant() == 0)
            return false;
        if (ContinuesOutput(inquiry, use, input))
            return true;

        return PieceOf(inquiry, use) is { } piece && (piece.Loop is null || use.Operation.IsWithin(piece.Loop));
    }

    /// <summary>Output that goes on where the last pass stopped shows that the inputs are parts of one text.</summary>
    private static bool ContinuesOutput(Inquiry inquiry, Call use, IOperation input)
    {
        var outputIndex = input.Type.IsBytes() ? Parameters.CharIndex : Parameters.ByteIndex;
        if (use.Argument(outputIndex).Variable() is not { } position)
            return false;
        if (use.Operation.EnclosingLoops().FirstOrDefault() is not IForEachLoopOperation loop)
            return false;

        var writes = inquiry.Program.AccessesAround(loop).Writes(position);
        var advances = writes.Any(write => CharWalks.IsStep(write) && write.Store.IsWithin(loop));
        return advances && input.Mentions(loop.LoopControlVariable.Variable());
    }

    private static Piece? PieceOf(Inquiry inquiry, Call use)
    {
        if (use.Argument(0) is not { } input)
            return null;

        return input.Type.IsBytes() ? inquiry.PieceAmong(inquiry.BytesOf(new Value(input))) : TextPiece(inquiry, input);
    }

    /// <summary>Chars that a reader or a builder's chunks handed over as they came.</summary>
    private static Piece? TextPiece(Inquiry inquiry, IOperation text)
    {
        if (!text.EnclosingLoops().Any())
            return null;

        var buffer = BufferBehind(inquiry, text);
        if (buffer.Type.IsString())
            return null;
        if (inquiry.SourcesOf(new(buffer), endsAtGap: true)?.Items is [{ ElementVia: IForEachLoopOperation each }])
            return each.Collection.WithoutConversions().Uses(Apis.GetChunks) ? new(each, each) : null;

        var calls = inquiry.EarlierUses(new(buffer)).Select(use => use.Call);
        var read = calls.FirstOrDefault(call => call?.Is(Apis.CharBufferRead) == true);
        if (read?.Operation.EnclosingLoops().FirstOrDefault() is not { } loop)
            return null;

        return text.IsWithin(loop) && !inquiry.KnowsPairs(loop) ? new(read.Operation, loop) : null;
    }

    /// <summary>The variable behind the slices, views and strings that are made of it.</summary>
    private static IOperation BufferBehind(Inquiry inquiry, IOperation text)
    {
        var buffer = text.WithoutConversions();
        for (var hops = 0; hops < MaxViews; hops++)
        {
            var view = buffer.Type.IsString() ? inquiry.Definition(buffer) : buffer;
            if (view.Variable() is ILocalSymbol || Viewed(view) is not { } inner)
                break;

            buffer = inner.WithoutConversions();
        }

        return buffer;
    }

    private static IOperation? Viewed(IOperation view) =>
        Slice.From(view)?.Sequence ?? (view.Member()?.IsInSource() == false ? view.Subject() : null);

    private static void Report(RuleContext context, IOperation input, bool decodes, Piece piece)
    {
        var inquiry = context.Inquiry;
        var step = context.Operation;
        var origin = inquiry.OriginOfFill(new(piece.Read, piece.Frame), step, BreaksOn.SplitCharacter);
        var fate =
            Coding.From(step)?.ReturnsResult == true
                ? inquiry.FateOf(step, BreaksOn.SplitCharacter)
                : Fate.KeptAt(step);
        var remedy = decodes ? Types.Decoder : Types.Encoder;
        context.Report(Catalog.PieceDecodedAlone, step, new(origin, fate), input, remedy.Name);
    }
}
