namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4001.</summary>
internal sealed class PieceDecodedAloneRule() : Rule(Catalog.PieceDecodedAlone)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember([.. Coding.DecodingMethods, .. Coding.EncodingMethods], CheckCoding);
        triggers.OnMember(["GetChars", "GetBytes", "Convert"], CheckDecoder);
    }

    /// <summary>The piece that a call on an <c>Encoding</c>, which remembers nothing between calls, is given.</summary>
    public static Piece? Find(Inquiry inquiry, Coding coding)
    {
        var origins = coding.Decodes ? inquiry.BytesOf(coding) : [];
        var piece = coding.Decodes ? inquiry.PieceAmong(origins) : TextPiece(inquiry, coding.Input);
        if (piece is null || origins.Any(origin => origin.Kind.IsBinary()) || !inquiry.EncodingOf(new(coding.Encoding)).MayBeMultiByte()) return null;
        if (!coding.Decodes) return inquiry.EncodingOf(new(coding.Encoding)).All(encoding => encoding.Kind == EncodingKind.CodePage) ? null : piece;
        return coding.ReturnsResult && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(coding.Operation))) ? null : piece;
    }

    /// <summary>The call that makes a new decoder or encoder for each piece.</summary>
    public static (IOperation Creation, ILoopOperation? Loop)? MadePerPiece(Inquiry inquiry, Call use)
    {
        if (inquiry.Definition(use.Instance!) is not IInvocationOperation { TargetMethod.Name: "GetDecoder" or "GetEncoder" } creation || PieceOf(inquiry, use) is not { } piece) return null;
        var isPerPiece = piece.Loop?.Root() == creation.Root() ? creation.IsWithin(piece.Loop.Body) : !use.Operation.EnclosingLoops().Any();
        return isPerPiece && inquiry.EncodingOf(new(creation.Instance!)).MayBeMultiByte() ? (creation, piece.Loop) : null;
    }

    private static void CheckCoding(RuleContext context)
    {
        if (Coding.From(context.Operation) is not { } coding || Find(context.Inquiry, coding) is not { } piece) return;

        // A buffer that is made to measure for each read holds one record.
        var isRecord = piece.Loop is { } loop && Call.From(piece.Read)?.Argument(0) is { } buffer && context.Inquiry.OriginsOf(new(buffer, piece.Frame)).Any(origin =>
            origin?.Operation is IArrayCreationOperation { DimensionSizes: [var size] } made && made.IsWithin(loop) && IsSetIn(context.Inquiry, loop, size));
        Report(context, coding.Input, coding.Decodes, !isRecord && IsProven(context.Inquiry, piece, coding.Operation));
    }

    /// <summary>The segments of a sequence part anywhere, while what the reader of a binary format reads is mostly a record.</summary>
    private static bool IsProven(Inquiry inquiry, Piece piece, IOperation use) => new Value(piece.Read, piece.Frame).IsNear(use) && (piece.Read is ILoopOperation || !inquiry.IsInBinaryFormat(use));

    private static bool IsSetIn(Inquiry inquiry, ILoopOperation loop, IOperation size) => size.DescendantsAndSelf().OfType<ILocalReferenceOperation>()
        .Any(term => inquiry.Program.AccessesAround(loop).Writes(term.Local).Any(write => write.Target.IsWithin(loop)));

    private static void CheckDecoder(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Instance.Type: var type } use || !(type.Inherits(Types.Decoder) || type.Inherits(Types.Encoder))) return;
        if (use.Argument(0) is not { } input) return;

        // Output that goes on where the last pass stopped shows that the inputs are parts of one text.
        var continuesOutput = use.Argument(input.Type.IsBytes() ? "charIndex" : "byteIndex").Variable() is { } position && use.Operation.EnclosingLoops().FirstOrDefault() is { } loop
            && inquiry.Program.AccessesAround(loop).Writes(position).Any(write => CharWalks.IsStep(write) && write.Store.IsWithin(loop)) && input.Mentions((loop as IForEachLoopOperation)?.LoopControlVariable.Variable());
        var flushesEachPiece = use.Argument("flush").BooleanConstant() == true && (Slice.From(use.Operation)?.Length ?? use.Argument(2)).IntegerConstant() != 0
            && (continuesOutput || (PieceOf(inquiry, use) is { } piece && (piece.Loop is null || use.Operation.IsWithin(piece.Loop))));
        if (flushesEachPiece || MadePerPiece(inquiry, use) is not null) Report(context, input, input.Type.IsBytes(), PieceOf(inquiry, use) is not { } source || IsProven(inquiry, source, use.Operation));
    }

    private static Piece? PieceOf(Inquiry inquiry, Call use) => use.Argument(0) is not { } input ? null : input.Type.IsBytes() ? inquiry.PieceAmong(inquiry.BytesOf(new Value(input))) : TextPiece(inquiry, input);

    /// <summary>Chars that a reader or a builder's chunks handed over as they came.</summary>
    private static Piece? TextPiece(Inquiry inquiry, IOperation text)
    {
        if (!text.EnclosingLoops().Any()) return null;
        var buffer = text.WithoutConversions();
        for (var hops = 0; hops < 4; hops++)
        {
            var view = buffer.Type.IsString() ? inquiry.Definition(buffer) : buffer;
            if (view.Variable() is ILocalSymbol || (Slice.From(view)?.Sequence ?? (view.Member()?.IsInSource() == false ? view.Subject() : null)) is not { } inner) break;
            buffer = inner.WithoutConversions();
        }

        if (buffer.Type.IsString()) return null;
        if (inquiry.SourcesOf(new(buffer), endsAtGap: true)?.Items is [{ ElementVia: IForEachLoopOperation each }]) return each.Collection.WithoutConversions().Member()?.Name == "GetChunks" ? new(each, each) : null;

        var read = inquiry.EarlierUses(new(buffer)).Select(use => use.Call).FirstOrDefault(call => call?.Is(Types.TextReader, "Read", "ReadAsync", "ReadBlock", "ReadBlockAsync") == true);
        return read?.Operation.EnclosingLoops().FirstOrDefault() is { } loop && text.IsWithin(loop) && !inquiry.KnowsPairs(loop) ? new(read.Operation, loop) : null;
    }

    private static void Report(RuleContext context, IOperation piece, bool decodes, bool isProven) =>
        context.Report(isProven, Catalog.PieceDecodedAlone, context.Operation, piece, decodes ? "Decoder" : "Encoder");
}
