namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Moves a single cut out of a pair. Each position is wrapped where it stands, behind its own guards.</summary>
internal static class InPlaceCuts
{
    public static Repair? Rewrite(Repair repair, Slice slice, IOperation limit)
    {
        var text = slice.Sequence is IConditionalAccessInstanceOperation receiver
            ? BackwardSteps.ConditionalReceiver(receiver)
            : slice.Sequence;
        if (text?.IsSimple() != true || slice.Operation.Member()?.Name == "TakeLast")
            return null;
        if (LimitUses.Of(repair.Site, slice, limit) is not { } others)
            return null;

        var edges = new PairEdges(repair, text)
        {
            MayUseLibrary = others.Rests.Count == 0 && slice.Sequence.ReceivingCall() is null,
        };
        if (slice.Sequence.Type.IsStringBuilder())
            NoteLaterReads(repair, text);

        var isMoved =
            slice.Start is null && !slice.IsTail
                ? MoveEnd(repair, slice, limit, edges, others.Rests)
                : MoveStart(repair, slice, limit, edges);
        return isMoved && KeepWidth(repair, slice, limit, others.Padding) ? repair : null;
    }

    private static bool MoveEnd(Repair repair, Slice slice, IOperation limit, PairEdges edges, List<IOperation> rests)
    {
        if (limit is IUnaryOperation { Operand: var dropped })
        {
            repair.Replace(limit.Syntax, $"{edges.Before()}{slice.Sequence.Syntax}.Length - {dropped.AsOperand()})");
            return true;
        }

        var call = CallForEnd(slice, limit, edges, rests);
        foreach (var position in rests.Append(limit).Distinct())
            repair.Wrap(position.Syntax, call, ")");

        var removesRest = Call.From(slice.Operation) is { Name: "Remove", Arguments.Length: 2 };
        return !removesRest || RemoveWithoutCount(repair, Call.From(slice.Operation)!);
    }

    private static string CallForEnd(Slice slice, IOperation limit, PairEdges edges, List<IOperation> rests)
    {
        // One char stands for the first character, and a step back would leave nothing of that.
        if (limit.IntegerConstant() == 1)
            return edges.After();

        return rests.Count > 0 && Repeats(slice.Operation) ? edges.EndOfPiece() : edges.Before();
    }

    private static bool Repeats(IOperation cut)
    {
        var owner = cut.EnclosingSymbol();
        return cut.EnclosingLoops().Any() || cut.Root().Descendants().Any(part => part.Member().IsSameAs(owner));
    }

    private static bool MoveStart(Repair repair, Slice slice, IOperation limit, PairEdges edges)
    {
        if (slice.IsTail)
        {
            var start = $"{slice.Sequence.Syntax}.Length - {limit.AsOperand()}";
            repair.Replace(limit.Parent!.Syntax, $"{edges.After()}{start})");
            return true;
        }

        repair.Wrap(limit.Syntax, edges.After(), ")");
        return slice.Length is null || RunToEnd(repair, slice);
    }

    /// <summary>Setting the length says the same as removing the rest, and needs the position once.</summary>
    private static bool RemoveWithoutCount(Repair repair, Call removal)
    {
        var syntax = removal.Operation.Syntax;
        var start = removal.Arguments[0].Value.Syntax;
        repair.Drop(removal.Argument(1));
        if (removal.Operation.Type.IsString())
        {
            repair.Remove(syntax.SyntaxTree, start.Span.End, removal.Arguments[1].Syntax.Span.End);
            return true;
        }

        repair.Supersede(removal.Operation);
        repair.Replace(syntax.SyntaxTree, removal.Operation.MemberName()!.SpanStart, start.SpanStart, "Length = ");
        repair.Remove(syntax.SyntaxTree, start.Span.End, syntax.Span.End);
        return removal.Operation.Parent is IExpressionStatementOperation;
    }

    /// <summary>A tail whose start moves on runs to the end without being told its length.</summary>
    private static bool RunToEnd(Repair repair, Slice slice)
    {
        if (slice.Operation.ArgumentList() is not { Arguments: [var start, var length] })
            return false;
        if (slice.Start is not IBinaryOperation from || !Shapes.HasSameShape(from.RightOperand, slice.Length!))
            return false;

        repair.Drop(slice.Length);
        repair.Remove(start.SyntaxTree, start.Span.End, length.Span.End);
        return true;
    }

    /// <summary>A column of fixed width gets back the char that the cut gave up.</summary>
    private static bool KeepWidth(Repair repair, Slice slice, IOperation limit, Call? padding)
    {
        if (padding is null)
            return true;

        var width = slice.Length;
        var filler = padding.Argument(1);
        if (width is null || !slice.Operation.Type.IsString() || filler is { ConstantValue.HasValue: false })
            return false;

        var arguments = filler is null ? $"{width.Syntax}" : $"{width.Syntax}, {filler.Syntax}";
        repair.InsertAfter(slice.Operation.Syntax, $".{padding.Name}({arguments})");
        repair.Effect = Effect.KeepsWidth;
        return limit.IsPure();
    }

    /// <summary>A builder that is cut in place is the result.</summary>
    private static void NoteLaterReads(Repair repair, IOperation builder)
    {
        var cut = repair.Site.Operation;
        var reads = repair.Site.Inquiry.Program.AccessesAround(cut).Reads(builder.Variable()!);
        repair.ChangesResultOf(cut);
        foreach (var read in reads.Where(read => ExecutionOrder.MayRunBefore(cut, read)))
            repair.ChangesResultOf(read);
    }
}
