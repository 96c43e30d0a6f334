namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Spells the statements that use up what a Decoder or Encoder still holds after the last piece.</summary>
internal sealed class FinalFlush(Repair repair, Coding coding, Piece piece, bool isLocal)
{
    /// <summary>
    /// The statement that uses the text, repeated for what the flush gives. Empty when there is no single such
    /// statement.
    /// </summary>
    public List<string> Statements(string flushed)
    {
        var value = ResultWhereUsed();
        if (RepeatableUseOf(value) is not { } used)
            return [];
        if (used.Descendants().Any(part => !part.IsWithin(value) && !IsVisibleAtEnd(part)))
            return [];

        if (IsUnderCondition(used))
            return [];

        var isJoinedAlone =
            Placement.Of(value) is { Before: null or "", After: null or "" } place && place.Whole == used;
        if (isJoinedAlone && JoinsOwnText(used))
            return [Repeat(used.Syntax, value.Syntax, flushed)];

        var rest = repair.FreshName("rest", coding.Operation.Syntax);
        return [$"var {rest} = {flushed};", $"if ({rest}.Length > 0) {Repeat(used.Syntax, value.Syntax, rest)}"];
    }

    /// <summary>The flush would escape a guard, unless that only asks whether the read gave anything.</summary>
    private bool IsUnderCondition(IOperation used)
    {
        var around = used.Ancestors().TakeWhile(parent => parent != piece.Loop);
        return around.Any(IsGuard) || Reachability.EarlierStatements(used).Any(MaySkipPiece);
    }

    private bool IsGuard(IOperation parent) =>
        parent is IConditionalOperation guard
            ? !guard.Condition.Mentions(coding.Length?.Variable())
            : parent is ISwitchOperation or ITryOperation or ILockOperation or ILoopOperation;

    private bool MaySkipPiece(IOperation earlier) =>
        earlier.IsWithin(piece.Loop)
        && earlier.Descendants().Any(part => part is IBranchOperation { BranchKind: BranchKind.Continue });

    /// <summary>Adding nothing to a string or to a new builder has no effect. A call to a writer can have one.</summary>
    private bool JoinsOwnText(IOperation used) =>
        used.Subject() is not { } target || (target.Type.IsStringBuilder() && !repair.Site.Inquiry.MayBeNull(target));

    /// <summary>The call, or the only read of the local that it initializes.</summary>
    private IOperation ResultWhereUsed()
    {
        var call = coding.Operation;
        if (call.Parent?.Parent is not IVariableDeclaratorOperation { Symbol: var local })
            return call;
        return repair.Site.Inquiry.Program.AccessesAround(call).Reads(local) is [var read] ? read : call;
    }

    private static IOperation? RepeatableUseOf(IOperation value)
    {
        var statement = value
            .Ancestors()
            .FirstOrDefault(parent => parent.Syntax is StatementSyntax or ArrowExpressionClauseSyntax);
        if (statement is IReturnOperation { Kind: OperationKind.YieldReturn })
            return statement;
        if (statement is not (IExpressionStatementOperation or IBlockOperation))
            return null;

        var inside = value.Ancestors().TakeWhile(parent => parent != statement);
        var used = inside.LastOrDefault(parent => parent is not IExpressionStatementOperation);
        return used is IReturnOperation { Kind: OperationKind.Return } ? null : used;
    }

    private bool IsVisibleAtEnd(IOperation part)
    {
        if (part is ILocalReferenceOperation { Local: var local })
            return isLocal && local.Locations.All(location => !piece.Loop!.Syntax.Span.Contains(location.SourceSpan));
        return isLocal || part is not (IParameterReferenceOperation or IAwaitOperation);
    }

    /// <summary>The use as a statement, with other text in the place of the value.</summary>
    private static string Repeat(SyntaxNode use, SyntaxNode value, string text)
    {
        var start = value.SpanStart - use.SpanStart;
        var repeated = use.ToString().Remove(start, value.Span.Length).Insert(start, text);
        return repeated.TrimEnd(';') + ";";
    }
}
