namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Replaces the position of a single cut with a conditional that moves it out of a pair.</summary>
internal static class InPlaceCuts
{
    public static Repair? Rewrite(Repair repair, Slice slice, IOperation limit)
    {
        var text = slice.Sequence;
        if (IsTake(slice) && !text.Type.IsString())
            return null;
        if (limit is IUnaryOperation { Operand: var dropped })
        {
            var endsInPair = PairTests.Before(text, $"{text.Syntax}.Length - 1");
            repair.ReplaceLoosely(dropped.Syntax, $"{text.Syntax}.Length > 1 && {endsInPair} ? 2 : 1");
            return repair;
        }

        var (position, declaration) = NamePosition(repair, slice, limit);
        repair.ReplaceLoosely(limit.Syntax, declaration + Adjusted(slice, limit, position));
        if (Call.From(slice.Operation) is { Name: "Remove", Arguments.Length: 2 })
            return SetLength(repair, slice.Operation, limit);
        return slice.Start is null || slice.Length is null ? repair : Shorten(repair, slice);
    }

    private static bool IsTake(Slice slice) => slice.Operation.Member()?.Name is "Take" or "TakeLast";

    private static string Adjusted(Slice slice, IOperation limit, string position)
    {
        var text = slice.Sequence;
        var length = $"{text.Syntax}.Length";
        if (slice.IsTail)
        {
            var splitsPair = PairTests.Before(text, $"{length} - {position}");
            return $"{position} < {length} && {splitsPair} ? {PairTests.Less(position)} : {position}";
        }

        if (slice.Start is not null)
            return $"{position} > 0 && {PairTests.Before(text, position)} ? {position} + 1 : {position}";

        var inBounds = IsTake(slice) ? $"{length} > {position} && " : "";
        return inBounds + PairTests.StepBack(text, position, limit.IntegerConstant(), 0);
    }

    /// <summary>Setting the length says the same as removing the rest, and needs the position once.</summary>
    private static Repair? SetLength(Repair repair, IOperation removal, IOperation limit)
    {
        var tree = removal.Syntax.SyntaxTree;
        repair.Replace(tree, removal.MemberName()!.SpanStart, limit.Syntax.SpanStart, "Length = ");
        repair.Remove(tree, limit.Syntax.Span.End, removal.Syntax.Span.End);
        return removal.Parent is IExpressionStatementOperation ? repair : null;
    }

    /// <summary>A tail whose start moves on runs to the end without being told its length.</summary>
    private static Repair? Shorten(Repair repair, Slice slice)
    {
        if (slice.Operation.ArgumentList() is not { Arguments: [var start, var length] })
            return null;
        if (slice.Start is not IBinaryOperation from || !Shapes.HasSameShape(from.RightOperand, slice.Length!))
            return null;

        repair.Remove(start.SyntaxTree, start.Span.End, length.Span.End);
        return repair;
    }

    /// <summary>
    /// A short spelling of the position: itself, a new local ahead of the statement, or else a pattern variable.
    /// </summary>
    private static (string Name, string Declaration) NamePosition(Repair repair, Slice slice, IOperation limit)
    {
        if (limit.IsSimple())
            return (limit.Syntax.ToString(), "");

        var wanted = slice switch
        {
            { IsTail: true } => "count",
            { Start: null } => "end",
            _ => "start",
        };
        var name = repair.FreshName(wanted, limit.Syntax);
        if (StatementThatAlwaysRuns(limit) is { } statement)
        {
            repair.InsertStatementBefore(statement, $"var {name} = {limit.Syntax};");
            return (name, "");
        }

        var operand = limit.Syntax is ConditionalExpressionSyntax ? $"({limit.Syntax})" : $"{limit.Syntax}";
        return (name, $"{operand} is var {name} && ");
    }

    /// <summary>The plain statement around a value, if it works the value out every time.</summary>
    private static StatementSyntax? StatementThatAlwaysRuns(IOperation value)
    {
        if (value.Ancestors().TakeWhile(parent => parent.Syntax is not StatementSyntax).Any(MaySkipOperand))
            return null;

        var statement = value.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        return statement switch
        {
            ReturnStatementSyntax or YieldStatementSyntax => statement,
            ExpressionStatementSyntax or LocalDeclarationStatementSyntax => statement,
            _ => null,
        };
    }

    private static bool MaySkipOperand(IOperation operation) =>
        operation switch
        {
            IConditionalOperation or ISwitchExpressionOperation => true,
            ICoalesceOperation or IConditionalAccessOperation => true,
            IAnonymousFunctionOperation => true,
            _ => operation.Type.IsBoolean(),
        };
}
