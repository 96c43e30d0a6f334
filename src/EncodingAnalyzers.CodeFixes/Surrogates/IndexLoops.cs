using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Rewrites a <c>for</c> loop over a text's indices: as a <c>foreach</c> over its Runes, or, when the index is needed, with a step of one Rune.</summary>
internal static class IndexLoops
{
    public static bool Rewrite(RuneRewrite rewrite, IForLoopOperation loop, CharWalk walk)
    {
        var (inquiry, text, index) = (rewrite.Inquiry, walk.Text.Operation, walk.Index!);
        var accesses = inquiry.Program.AccessesAround(loop);
        if (
            loop.Syntax is not ForStatementSyntax { Declaration.Variables.Count: 1, Incrementors.Count: 1 } syntax
            || !loop.Locals.Any(index.IsSameAs)
        )
        {
            return false;
        }

        if (
            accesses.Writes(index) is not [{ Assigned: { } start }, var step]
            || !step.Store.IsWithin(loop.AtLoopBottom[0])
        )
        {
            return false;
        }

        if (
            text.Variable() is not { } variable
            || !text.IsPure()
            || accesses.Writes(variable).Any(write => write.Store.IsWithin(loop))
        )
        {
            return false;
        }

        if (
            !(text.Type.IsString() || text.Type.IsSpan() || text.Type is IArrayTypeSymbol)
            || CharCounts.AreKeptIn(inquiry, loop, index)
        )
        {
            return false;
        }

        var reads = accesses.Reads(index).Where(read => read.IsWithin(loop.Body)).ToList();
        var units = reads.Select(read => UnitAt(inquiry, read, text)).OfType<IOperation>().ToList();
        var otherReads = reads.Where(read => UnitAt(inquiry, read, text) is null).ToList();
        if (units.Count == 0)
            return false;

        var isBackwards = step.Store.Kind == OperationKind.Decrement;
        var coversAll = CoversAll(inquiry, loop, start, walk, isBackwards);
        if (isBackwards ? !coversAll || otherReads.Count > 0 || !text.Type.IsString() : !PairSteps.AddsOne(step.Store))
            return false;

        // A loop that starts with `char c = text[i];` keeps that name.
        var first = (loop.Body as IBlockOperation)?.Operations.FirstOrDefault();
        var named = units
            .Select(unit => unit.Parent?.Parent)
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator =>
                declarator.IsWithin(first)
                && declarator.Syntax.Parent is VariableDeclarationSyntax { Variables.Count: 1 }
                && accesses.Writes(declarator.Symbol).Count == 1
            );
        var name = named?.Symbol.Name ?? rewrite.Repair.FreshName("rune", syntax);

        var isDone =
            coversAll && otherReads.Count == 0
                ? ToForEach(rewrite, syntax, text, name, named, isBackwards)
                : StepByRune(rewrite, syntax, walk, name, named, otherReads);
        return isDone
            && (named is null || rewrite.Retype(named.Symbol, loop, null, named))
            && units.Where(unit => unit != named?.Initializer!.Value).All(unit => Substitute(rewrite, unit, name));
    }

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

        return loop.Condition is IBinaryOperation test
            && test.LeftOperand.Variable().IsSameAs(walk.Index)
            && (
                isBackwards
                    ? (test.OperatorKind, test.RightOperand.IntegerConstant())
                        is
                            (BinaryOperatorKind.GreaterThanOrEqual, 0)
                            or
                            (BinaryOperatorKind.GreaterThan, -1)
                        && start is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } last
                        && last.RightOperand.IntegerConstant() == 1
                        && IsLength(last.LeftOperand)
                    : test.OperatorKind == BinaryOperatorKind.LessThan
                        && start.IntegerConstant() == 0
                        && IsLength(test.RightOperand)
            );
    }

    /// <summary>The <c>text[i]</c>, <c>text.Substring(i, 1)</c> or <c>char.IsLetter(text, i)</c> that a read of the index is part of.</summary>
    private static IOperation? UnitAt(Inquiry inquiry, IOperation index, IOperation text) =>
        new Use(new(index)).Consumer switch
        {
            var element when element.AsElementAccess() is var (sequence, _) => inquiry.AreSame(sequence, text)
            && Write.To(element!) is null
                ? element
                : null,
            IInvocationOperation { Arguments: [var whole, _] } question
                when CharMethods.Table.Find(question.TargetMethod) is not null && inquiry.AreSame(whole.Value, text) =>
                question,
            IInvocationOperation { TargetMethod.Name: "Substring" } part
                when Slice.From(part) is { } slice
                    && slice.Length.IntegerConstant() == 1
                    && inquiry.AreSame(slice.Sequence, text) => part,
            _ => null,
        };

    private static bool Substitute(RuneRewrite rewrite, IOperation unit, string name)
    {
        if (unit is not IInvocationOperation question)
        {
            rewrite.Repair.Replace(unit.Syntax, name);
            return rewrite.Becomes(unit);
        }

        rewrite.Repair.Replace(
            unit.Syntax,
            question.TargetMethod.Name switch
            {
                "Substring" => $"{name}.ToString()",
                "ConvertToUtf32" => $"{name}.Value",
                var method => $"{rewrite.TypeAt(unit.Syntax)}.{method}({name})",
            }
        );
        return true;
    }

    private static bool ToForEach(
        RuneRewrite rewrite,
        ForStatementSyntax loop,
        IOperation text,
        string name,
        IVariableDeclaratorOperation? named,
        bool isBackwards
    )
    {
        if (isBackwards)
            rewrite.Repair.ImportExtensions("System.Linq.Enumerable", loop);
        var type = loop.Declaration!.Type.IsVar ? "var" : rewrite.TypeAt(loop);
        rewrite.Repair.Replace(loop.ForKeyword, "foreach");
        rewrite.Repair.Replace(
            loop.SyntaxTree,
            TextSpan.FromBounds(loop.OpenParenToken.Span.End, loop.CloseParenToken.SpanStart),
            $"{type} {name} in {text.Syntax}.{RuneSequences.Enumeration(rewrite, text)}{(isBackwards ? ".Reverse()" : "")}"
        );
        if (named is not null)
            rewrite.Repair.RemoveStatement(named.Syntax.FirstAncestorOrSelf<StatementSyntax>()!);
        return true;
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
        var (repair, text, index) = (rewrite.Repair, walk.Text.Operation, walk.Index!.Name);
        var width = repair.FreshName("width", loop);
        if (
            loop.Condition?.DescendantNodes().OfType<ElementAccessExpressionSyntax>().Any() == true
            || !otherReads.All(read => KeepsMeaning(repair, read, width))
        )
        {
            return false;
        }

        if (loop.Declaration!.Type.IsVar)
            repair.Replace(loop.Declaration.Type, "int");
        repair.InsertAfter(loop.Declaration, $", {width}");
        repair.Replace(loop.Incrementors[0], $"{index} += {width}");

        if (!text.Type.IsSpan())
            repair.ImportExtensions("System.MemoryExtensions", loop);
        var decode =
            $"{rewrite.TypeAt(loop)}.DecodeFromUtf16({text.Syntax}.{(text.Type.IsSpan() ? "Slice" : "AsSpan")}({index}), out var {name}, out {width});";
        if (named is not null)
            repair.Replace(named.Syntax.FirstAncestorOrSelf<StatementSyntax>()!, decode);
        else if (((loop.Statement as BlockSyntax)?.Statements.FirstOrDefault() ?? loop.Statement) is var first)
            repair.InsertStatementBefore(first, decode);
        return true;
    }

    /// <summary>The index stays a position in chars, so it may be kept or returned. Code that takes a neighbour to be one char away may not.</summary>
    private static bool KeepsMeaning(Repair repair, IOperation index, string width)
    {
        var use = new Use(new(index));
        if (use.Consumer.AsElementAccess() is not null)
        {
            return use.Consumer!.Parent is ISimpleAssignmentOperation store
                && store.Target == use.Consumer
                && store.Value.IntegerConstant() is null;
        }

        if (
            index
                .Ancestors()
                .TakeWhile(parent => parent.Syntax is not StatementSyntax)
                .Any(parent => parent.AsElementAccess() is not null)
        )
        {
            return false;
        }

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
        repair.Replace(other.Syntax, width);
        return true;
    }
}
