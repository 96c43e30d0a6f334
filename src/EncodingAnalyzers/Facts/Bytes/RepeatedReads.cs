namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: does this read run again on the same stream?</summary>
internal static class RepeatedReads
{
    public static ILoopOperation? LoopThatRepeats(this Inquiry inquiry, IOperation read) =>
        read as ILoopOperation
        ?? read.EnclosingLoops().FirstOrDefault(loop => !inquiry.OpensStream(loop, read))
        ?? LoopAfterFirstRead(read);

    /// <summary>Whether the member that holds the read is itself what runs again.</summary>
    public static bool IsCalledForEachPiece(this Inquiry inquiry, IOperation read)
    {
        if (Pieces.IsGivenToWriteOverride(read) || read.Uses(Apis.PieceOfCallback))
            return true;

        return IsOwnMember(read.Subject()) || inquiry.IsCalledInLoop(read);
    }

    /// <summary>A loop that opens a new stream on each pass reads each only once.</summary>
    private static bool OpensStream(this Inquiry inquiry, ILoopOperation loop, IOperation read)
    {
        if (read.Subject().WithoutConversions() is not ILocalReferenceOperation stream)
            return false;

        var writes = inquiry.Program.AccessesAround(read).Writes(stream.Local);
        return writes.All(write => write.Target.IsWithin(loop) && !read.Uses(Apis.BufferOfResult));
    }

    /// <summary>As in <c>n = Read(); while (n > 0) { ...; n = Read(); }</c>.</summary>
    private static ILoopOperation? LoopAfterFirstRead(IOperation read)
    {
        var loops = read.PartsOfFunction().OfType<ILoopOperation>();
        var laterLoops = loops.Where(loop => loop.Syntax.SpanStart > read.Syntax.SpanStart);
        return laterLoops.FirstOrDefault(loop => loop.Descendants().Any(again => IsSameRead(again, read)));
    }

    private static bool IsSameRead(IOperation again, IOperation first)
    {
        if (again is not IInvocationOperation || !again.Member().IsSameAs(first.Member()))
            return false;
        if (again.Subject() is not { } stream || first.Subject() is not { } firstStream)
            return false;
        if (!Shapes.HasSameShape(stream, firstStream))
            return false;

        return Call.From(again)!.Argument(0) is { } buffer
            && Shapes.HasSameShape(buffer, Call.From(first)!.Argument(0)!);
    }

    private static bool IsOwnMember(IOperation? stream) =>
        stream is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } reference
        && stream.Variable() is not null
        && reference.Member.IsInSource();

    /// <summary>Whether the stream is a parameter, and a loop passes the same one on each pass.</summary>
    private static bool IsCalledInLoop(this Inquiry inquiry, IOperation read)
    {
        if (read.Subject().WithoutConversions() is not IParameterReferenceOperation stream)
            return false;
        if (read.EnclosingSymbol() is not IMethodSymbol method)
            return false;

        var calls = inquiry.Program.ReferencesTo(method, inquiry.Cancellation) ?? [];
        return calls.Any(call => inquiry.RepeatsArgument(call, stream.Parameter.Ordinal));
    }

    private static bool RepeatsArgument(this Inquiry inquiry, IOperation call, int ordinal)
    {
        if (Call.From(call)?.Argument(ordinal).WithoutConversions().Variable() is not { } given)
            return false;

        return call.EnclosingLoops().Any(loop => !IsAssignedIn(loop));

        bool IsAssignedIn(ILoopOperation loop) =>
            inquiry.Program.AccessesAround(call).Writes(given).Any(write => write.Target.IsWithin(loop));
    }
}
