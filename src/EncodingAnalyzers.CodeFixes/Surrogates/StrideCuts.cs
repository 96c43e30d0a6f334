namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Makes a loop that cuts pieces of one size take a char less where a piece would end inside a pair, and move on by
/// what it took.
/// </summary>
internal static class StrideCuts
{
    public static Repair? Rewrite(Repair repair, Slice slice, Write stride)
    {
        if (slice is not { Start: ILocalReferenceOperation start, Length: { } length })
            return null;
        if (stride.Store is not ICompoundAssignmentOperation { Value: var step })
            return null;

        var loop = stride.Store.EnclosingLoops().First();
        var accesses = repair.Site.Inquiry.Program.AccessesAround(loop);
        if (StatementOfCut(loop, slice) is not { } statement)
            return null;
        if (accesses.Writes(start.Local).Count(CharWalks.IsStep) > 1)
            return null;
        if (loop.Body.Descendants().Any(part => part is IBranchOperation { BranchKind: BranchKind.Continue }))
            return null;
        if (!UsesIndexOnlyToCut(accesses, start, loop, slice) || !slice.Sequence.IsSimple())
            return null;
        if (SizeOfPieces(repair.Site.Inquiry, slice, step) is not { } size)
            return null;
        if (CountsPieces(repair.Site.Inquiry, size, step))
            return null;

        var declared = DeclaratorInBody(accesses, loop, length);
        var name = declared?.Symbol.Name ?? repair.FreshName("length", statement);
        var stepsBack = $"if ({name} > 1 && {EndsInPair(slice.Sequence, $"{start.Syntax} + {name} - 1")}) {name}--;";
        var isInHeader = !stride.Store.IsWithin(loop.Body);
        if (isInHeader)
        {
            if (loop.Syntax is not ForStatementSyntax { Declaration: { } header })
                return null;
            if (header.Type.IsVar)
                repair.Replace(header.Type, "int");
            repair.InsertAfter(header, $", {name}");
        }

        var variables = declared?.Syntax.Parent as VariableDeclarationSyntax;
        if (variables is { Variables: [var only], Parent: StatementSyntax declaration })
        {
            if (isInHeader)
                repair.Remove(variables.SyntaxTree, variables.SpanStart, only.SpanStart);
            repair.InsertStatementAfter(declaration, stepsBack);
        }
        else
        {
            var target = isInHeader ? name : $"var {name}";
            var measures = $"{target} = {repair.Move(length, statement)};";
            repair.InsertStatementBefore(statement, measures + statement.Separator() + stepsBack);
            repair.Replace(length.Syntax, name);
        }

        repair.Drop(step);
        repair.Replace(step.Syntax, name);
        return repair;
    }

    private static string EndsInPair(IOperation text, string last) =>
        text.Type.IsString()
            ? $"char.IsSurrogatePair({text.Syntax}, {last})"
            : $"char.IsHighSurrogate({text.Syntax}[{last}])";

    /// <summary>
    /// The size in <c>Math.Min(size, text.Length - at)</c>, if the loop moves on by just that. Any other step makes
    /// pieces that overlap or leave gaps.
    /// </summary>
    private static IOperation? SizeOfPieces(Inquiry inquiry, Slice slice, IOperation step)
    {
        IOperation?[] bounds = inquiry.Definition(slice.Length!) switch
        {
            IInvocationOperation { TargetMethod.Name: "Min", Arguments: [var first, var second] } =>
            [
                first.Value,
                second.Value,
            ],
            IConditionalOperation choice => [choice.WhenTrue, choice.WhenFalse],
            _ => [],
        };
        if (bounds.OfType<IOperation>().Where(bound => !IsRemainder(bound)).ToList() is not [var size])
            return null;

        return inquiry.AreSame(step, size) || inquiry.AreSame(step, slice.Length) ? size : null;

        bool IsRemainder(IOperation bound) =>
            inquiry.Definition(bound) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest
            && inquiry.AreSame(inquiry.Definition(rest.LeftOperand).AsLengthOf(), slice.Sequence)
            && inquiry.AreSame(rest.RightOperand, slice.Start);
    }

    /// <summary>Shorter pieces can be more than a division by the size says, and put a second counter out of step.</summary>
    private static bool CountsPieces(Inquiry inquiry, IOperation size, IOperation step)
    {
        var code = step.EnclosingFunction().Descendants();
        var mentions = code.Where(part => part != step && inquiry.AreSame(part, size));
        return mentions.Select(mention => mention.WithConversions().Parent).Any(ScalesOrSteps);
    }

    private static bool ScalesOrSteps(IOperation? use)
    {
        if (use is not IBinaryOperation { OperatorKind: var kind })
            return use is ICompoundAssignmentOperation;

        return kind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder or BinaryOperatorKind.Multiply;
    }

    /// <summary>The statement that cuts, if it is the loop's body or stands directly in it.</summary>
    private static StatementSyntax? StatementOfCut(ILoopOperation loop, Slice slice)
    {
        var cut = loop.Body is IBlockOperation ? slice.Operation.EnclosingStatement() : loop.Body;
        return cut == loop.Body || cut?.Parent == loop.Body ? cut.Syntax as StatementSyntax : null;
    }

    /// <summary>Where the body declares the length, if it is a local that is never assigned again.</summary>
    private static IVariableDeclaratorOperation? DeclaratorInBody(
        VariableAccesses accesses,
        ILoopOperation loop,
        IOperation length
    )
    {
        if (length is not ILocalReferenceOperation { Local: var local })
            return null;
        if (accesses.Writes(local) is not [{ Target: IVariableDeclaratorOperation declarator }])
            return null;
        return declarator.IsWithin(loop.Body) ? declarator : null;
    }

    /// <summary>Code that divides by the size, or adds it to the index, counts on pieces of equal length.</summary>
    private static bool UsesIndexOnlyToCut(
        VariableAccesses accesses,
        ILocalReferenceOperation start,
        ILoopOperation loop,
        Slice slice
    )
    {
        var others = accesses
            .Reads(start.Local)
            .Where(read => read.IsWithin(loop.Body) && !read.IsWithin(slice.Operation));
        var operators = others.Select(read => (read.Parent as IBinaryOperation)?.OperatorKind);
        return !operators.Any(kind =>
            kind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder or BinaryOperatorKind.Add
        );
    }
}
