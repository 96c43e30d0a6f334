namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Rewrites a <c>for</c> loop over a text's indices: as a <c>foreach</c> over its Runes, or, when the index is needed,
/// with a step of one Rune.
/// </summary>
internal static class IndexLoops
{
    public static bool Rewrite(RuneRewrite rewrite, IForLoopOperation loop, CharWalk walk)
    {
        var inquiry = rewrite.Inquiry;
        var text = walk.Text.Operation;
        var index = walk.Index!;
        var accesses = inquiry.Program.AccessesAround(loop);
        if (loop.Syntax is not ForStatementSyntax { Declaration.Variables.Count: 1, Incrementors.Count: 1 } syntax)
            return false;
        if (!loop.Locals.Any(index.IsSameAs) || accesses.Writes(index) is not [{ Assigned: { } start }, var step])
            return false;
        if (!step.Store.IsWithin(loop.AtLoopBottom[0]) || !StaysTheSame(accesses, text, loop))
            return false;

        var canBeSpan = text.Type.IsString() || text.Type.IsSpan() || text.Type is IArrayTypeSymbol;
        if (!canBeSpan || CharCounts.AreKeptIn(inquiry, loop, index))
            return false;

        var reads = accesses.Reads(index).Where(read => read.IsWithin(loop.Body)).ToList();
        var units = reads.Select(read => UnitAt(inquiry, read, text)).OfType<IOperation>().ToList();
        var otherReads = reads.Where(read => UnitAt(inquiry, read, text) is null).ToList();
        if (units.Count == 0)
            return false;

        var isBackwards = step.Store.Kind == OperationKind.Decrement;
        var needsNoIndex = CoversAll(inquiry, loop, start, walk, isBackwards) && otherReads.Count == 0;
        var hasKnownStep = isBackwards ? needsNoIndex && text.Type.IsString() : PairSteps.AddsOne(step.Store);
        if (!hasKnownStep)
            return false;

        var named = NamedUnit(accesses, loop, units);
        var name = named?.Symbol.Name ?? rewrite.Repair.FreshName("rune", syntax);
        if (named is not null)
            rewrite.Repair.Absorb(named);

        // The start, the test and the step were found to be those of a plain walk.
        foreach (var part in loop.ChildOperations.Where(part => part != loop.Body))
            rewrite.Repair.Absorb(part);

        if (needsNoIndex)
            ToForEach(rewrite, syntax, text, name, named, isBackwards);
        else if (!StepByRune(rewrite, syntax, walk, name, named, otherReads))
            return false;

        if (named is not null && !rewrite.Retype(named.Symbol, loop, null, named))
            return false;
        return units.Where(unit => unit != named?.Initializer!.Value).All(unit => Substitute(rewrite, unit, name));
    }

    /// <summary>Whether the text is a variable that the loop does not assign.</summary>
    public static bool StaysTheSame(VariableAccesses accesses, IOperation text, ILoopOperation loop) =>
        text.Variable() is { } variable
        && text.IsPure()
        && !accesses.Writes(variable).Any(write => write.Store.IsWithin(loop));

    /// <summary>Whether the loop runs from 0 to the end of the text, or from its last index down to 0.</summary>
    public static bool CoversAll(
        Inquiry inquiry,
        IForLoopOperation loop,
        IOperation start,
        CharWalk walk,
        bool isBackwards
    )
    {
        bool IsLength(IOperation value) => inquiry.AreSame(inquiry.Definition(value).AsLengthOf(), walk.Text.Operation);

        if (loop.Condition is not IBinaryOperation test || !test.LeftOperand.Variable().IsSameAs(walk.Index))
            return false;
        if (!isBackwards)
        {
            return test.OperatorKind == BinaryOperatorKind.LessThan
                && start.IntegerConstant() == 0
                && IsLength(test.RightOperand);
        }

        if (!EndsAtZero(test) || start is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } last)
            return false;
        return last.RightOperand.IntegerConstant() == 1 && IsLength(last.LeftOperand);
    }

    private static bool EndsAtZero(IBinaryOperation test) =>
        test.OperatorKind switch
        {
            BinaryOperatorKind.GreaterThanOrEqual => test.RightOperand.IntegerConstant() == 0,
            BinaryOperatorKind.GreaterThan => test.RightOperand.IntegerConstant() == -1,
            _ => false,
        };

    /// <summary>A loop that starts with <c>char c = text[i];</c> keeps that name.</summary>
    private static IVariableDeclaratorOperation? NamedUnit(
        VariableAccesses accesses,
        IForLoopOperation loop,
        List<IOperation> units
    )
    {
        var first = (loop.Body as IBlockOperation)?.Operations.FirstOrDefault();
        var declarators = units.Select(unit => unit.Parent?.Parent).OfType<IVariableDeclaratorOperation>();
        return declarators.FirstOrDefault(declarator =>
            declarator.IsWithin(first)
            && declarator.Syntax.Parent is VariableDeclarationSyntax { Variables.Count: 1 }
            && accesses.Writes(declarator.Symbol).Count == 1
        );
    }

    /// <summary>
    /// The <c>text[i]</c>, <c>text.Substring(i, 1)</c> or <c>char.IsLetter(text, i)</c> that a read of the index is
    /// part of.
    /// </summary>
    private static IOperation? UnitAt(Inquiry inquiry, IOperation index, IOperation text)
    {
        var consumer = new Use(new(index)).Consumer;
        if (consumer.AsElementAccess() is var (sequence, _))
            return inquiry.AreSame(sequence, text) && Write.To(consumer!) is null ? consumer : null;
        if (consumer is not IInvocationOperation call)
            return null;
        if (call.Arguments is [var whole, _] && CharMethods.Table.Find(call.TargetMethod) is not null)
            return inquiry.AreSame(whole.Value, text) ? call : null;
        if (call.TargetMethod.Name != "Substring" || Slice.From(call) is not { } slice)
            return null;
        return slice.Length.IntegerConstant() == 1 && inquiry.AreSame(slice.Sequence, text) ? call : null;
    }

    private static bool Substitute(RuneRewrite rewrite, IOperation unit, string name)
    {
        rewrite.Repair.Absorb(unit);
        if (unit is not IInvocationOperation question)
        {
            rewrite.Repair.Replace(unit.Syntax, name);
            return rewrite.Becomes(unit);
        }

        var replacement = question.TargetMethod.Name switch
        {
            "Substring" => $"{name}.ToString()",
            "ConvertToUtf32" => $"{name}.Value",
            var method => $"{rewrite.TypeAt(unit.Syntax)}.{method}({name})",
        };
        rewrite.Repair.Replace(unit.Syntax, replacement);
        return true;
    }

    private static void ToForEach(
        RuneRewrite rewrite,
        ForStatementSyntax loop,
        IOperation text,
        string name,
        IVariableDeclaratorOperation? named,
        bool isBackwards
    )
    {
        var repair = rewrite.Repair;
        if (isBackwards)
            repair.ImportExtensions("System.Linq.Enumerable", loop);

        var type = loop.Declaration!.Type.IsVar ? "var" : rewrite.TypeAt(loop);
        var order = isBackwards ? ".Reverse()" : "";
        var header = $"{type} {name} in {text.Syntax}.{RuneSequences.Enumeration(rewrite, text)}{order}";
        repair.Replace(loop.ForKeyword, "foreach");
        repair.Replace(loop.SyntaxTree, loop.OpenParenToken.Span.End, loop.CloseParenToken.SpanStart, header);
        if (named is not null)
            repair.RemoveStatement(named.Syntax.FirstAncestorOrSelf<StatementSyntax>()!);
    }

    private static bool StepByRune(
        RuneRewrite rewrite,
        ForStatementSyntax loop,
        CharWalk walk,
        string name,
        IVariableDeclaratorOperation? named,
        List<IOperation> otherReads
    )
    {
        var repair = rewrite.Repair;
        var text = walk.Text.Operation;
        var index = walk.Index!.Name;
        var width = repair.FreshName("width", loop);
        if (loop.Condition?.DescendantNodes().OfType<ElementAccessExpressionSyntax>().Any() == true)
            return false;
        if (!otherReads.All(read => KeepsMeaning(repair, read, width)))
            return false;

        if (loop.Declaration!.Type.IsVar)
            repair.Replace(loop.Declaration.Type, "int");
        repair.InsertAfter(loop.Declaration, $", {width}");
        repair.Replace(loop.Incrementors[0], $"{index} += {width}");

        if (!text.Type.IsSpan())
            repair.ImportExtensions("System.MemoryExtensions", loop);
        var rest = $"{text.Syntax}.{(text.Type.IsSpan() ? "Slice" : "AsSpan")}({index})";
        var decode = $"{rewrite.TypeAt(loop)}.DecodeFromUtf16({rest}, out var {name}, out {width});";
        var first = (loop.Statement as BlockSyntax)?.Statements.FirstOrDefault() ?? loop.Statement;
        if (named is not null)
            repair.Replace(named.Syntax.FirstAncestorOrSelf<StatementSyntax>()!, decode);
        else
            repair.InsertStatementBefore(first, decode);
        return true;
    }

    /// <summary>
    /// The index stays a position in chars, so it may be kept or returned. Code that takes a neighbour to be one char
    /// away may not.
    /// </summary>
    private static bool KeepsMeaning(Repair repair, IOperation index, string width)
    {
        var use = new Use(new(index));
        if (use.Consumer.AsElementAccess() is not null)
        {
            return use.Consumer!.Parent is ISimpleAssignmentOperation store
                && store.Target == use.Consumer
                && store.Value.MapsCase();
        }

        var around = index.Ancestors().TakeWhile(parent => parent.Syntax is not StatementSyntax);
        if (around.Any(parent => parent.AsElementAccess() is not null))
            return false;

        if (use.Call is { } call)
            return call.Arguments.All(argument => argument.Value.IntegerConstant() != 1);
        if (use.Consumer is not IBinaryOperation operation || operation.IsConcatenation())
            return true;

        var other = operation.OtherOperand(index);
        if (operation.IsComparison())
            return other is not IBinaryOperation && other.IntegerConstant() is null or 0;
        if (operation.OperatorKind == BinaryOperatorKind.Subtract)
            return other.IntegerConstant() is null && operation.Parent is not IBinaryOperation;
        if (operation.OperatorKind != BinaryOperatorKind.Add || other.IntegerConstant() != 1)
            return false;
        repair.Supersede(other);
        repair.Replace(other.Syntax, width);
        return true;
    }
}
