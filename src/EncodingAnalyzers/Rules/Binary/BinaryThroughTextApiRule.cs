namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2007.</summary>
internal sealed class BinaryThroughTextApiRule() : Rule(Catalog.BinaryThroughTextApi)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(BinaryContents.Names, CheckContent);
        triggers.OnMember(["PeekChar", "ReadChars", "ReadChar"], CheckBinaryReader);
        triggers.OnMember(["Write", "WriteAsync"], CheckWriter);
    }

    private static void CheckContent(RuleContext context)
    {
        var (inquiry, reading) = (context.Inquiry, context.Operation);
        if (inquiry.BinaryContentAt(reading) is not { } content || (reading.Type.Unwrapped().IsString() && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(reading))))) return;
        if (reading is IObjectCreationOperation && ForwardTrace.From(inquiry, new(reading)).All(use => use.Consumer is IUsingOperation || use.Consumer.Member()?.Name is "BaseStream" or "Close" or "Dispose")) return;
        context.Report(Catalog.BinaryThroughTextApi, reading, Call.Display((IMethodSymbol)reading.Member()!), content, "which damages it; read the bytes");
    }

    private static void CheckBinaryReader(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Instance: { } reader } call || !call.Method.ContainingType.Is(Types.BinaryReader)) return;
        if (inquiry.OriginsOf(new(reader)).Any(origin => Call.From(origin?.Operation)?.EncodingArgument() is { } encoding && !inquiry.EncodingOf(new(encoding)).All(each => each.Kind.IsUnicode()))) return;

        var isOverBinary = call.Name == "PeekChar"
            ? call.Operation.Ancestors().FirstOrDefault(parent => parent is ILoopOperation or IConditionalOperation)?.Descendants().Select(Call.From).FirstOrDefault(next =>
                next?.Name.StartsWith("Read", StringComparison.Ordinal) == true && inquiry.AreSame(next.Instance, reader)) is { } read && !read.Operation.Type.IsChar() && !read.Operation.Type.IsText()
            : inquiry.DestinationsOf(new(call.Operation)).Any(destination => destination.Sink == Sink.Discarded || destination.Use.Operation.Type?.SpecialType == SpecialType.System_Byte
                || destination is { Sink: Sink.Encoded, Use.Call: { } again } && inquiry.DestinationsOf(new(again.Operation)).Any(next => next.Sink.NeedsBinary()));
        if (isOverBinary)
        {
            var advice = call.Name == "PeekChar" ? "which throws for some values; compare the stream's Position with its Length" : "which can throw or read too far; use ReadBytes";

            // One char that is skipped may well have been written as a char.
            var isProven = call.Name != "ReadChar" || call.Operation.Parent is not IExpressionStatementOperation;
            context.Report(isProven, Catalog.BinaryThroughTextApi, call.Operation, Call.Display(call.Method), "binary fields", advice);
        }
    }

    /// <summary>Bytes carried one to a char come out as two each, above 127, when a UTF-8 writer gets them.</summary>
    private static void CheckWriter(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { } call || call.Argument(0) is not { ConstantValue.HasValue: false } text || !text.Type.IsChar()) return;
        if (call.Instance?.Type.Is(Types.StreamWriter) != true || inquiry.Definition(text) is not { } number || !number.Type.IsInteger()) return;
        if (inquiry.BytesOf(new Value(number)) is [var first, ..] origins && origins.All(origin => origin.Kind.IsBinary()))
        {
            context.Report(Catalog.BinaryThroughTextApi, call.Operation, "StreamWriter.Write", first.Kind.Describe(), "which turns each byte above 127 into two; write to the stream itself");
        }
    }
}
