using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Makes a loop that cuts pieces of one size take a char less where a piece would end inside a pair, and move on by what it took.</summary>
internal static class StrideCuts
{
    public static Repair? Rewrite(Repair repair, Slice slice, Write stride)
    {
        var inquiry = repair.Site.Inquiry;
        if (
            slice is not { Start: ILocalReferenceOperation start, Length: { } length }
            || stride.Store is not ICompoundAssignmentOperation { Value: var step }
        )
        {
            return null;
        }

        var loop = stride.Store.EnclosingLoops().First();
        var accesses = inquiry.Program.AccessesAround(loop);
        var cut = loop.Body is IBlockOperation ? slice.Operation.EnclosingStatement() : loop.Body;
        if (
            cut?.Syntax is not StatementSyntax statement
            || (cut != loop.Body && cut.Parent != loop.Body)
            || accesses.Writes(start.Local).Count(CharWalks.IsStep) > 1
        )
        {
            return null;
        }

        if (
            loop.Body.Descendants().Any(part => part is IBranchOperation { BranchKind: BranchKind.Continue })
            || !UsesIndexOnlyToCut(accesses, start, loop, slice)
        )
        {
            return null;
        }

        var declared =
            length is ILocalReferenceOperation { Local: var local }
            && accesses.Writes(local) is [{ Target: IVariableDeclaratorOperation declarator }]
            && declarator.IsWithin(loop.Body)
                ? declarator
                : null;
        var name = declared?.Symbol.Name ?? repair.FreshName("length", statement);
        var stepsBack = $"if ({name} > 1 && {PairTests.Before(slice.Sequence, $"{start.Syntax} + {name}")}) {name}--;";
        var isInHeader = !stride.Store.IsWithin(loop.Body);
        if (isInHeader)
        {
            if (loop.Syntax is not ForStatementSyntax { Declaration: { } header })
                return null;
            if (header.Type.IsVar)
                repair.Replace(header.Type, "int");
            repair.InsertAfter(header, $", {name}");
        }

        if (
            declared?.Syntax.Parent is VariableDeclarationSyntax
            {
                Variables.Count: 1,
                Parent: StatementSyntax declaration
            } variables
        )
        {
            if (isInHeader)
            {
                repair.Replace(
                    variables.SyntaxTree,
                    TextSpan.FromBounds(variables.SpanStart, declared.Syntax.SpanStart),
                    ""
                );
            }

            repair.InsertStatementAfter(declaration, stepsBack);
        }
        else
        {
            repair.InsertStatementBefore(
                statement,
                $"{(isInHeader ? "" : "var ")}{name} = {length.Syntax};{statement.Separator()}{stepsBack}"
            );
            repair.Replace(length.Syntax, name);
        }

        repair.Replace(step.Syntax, name);
        return repair;
    }

    /// <summary>Code that divides by the size, or adds it to the index, counts on pieces of equal length.</summary>
    private static bool UsesIndexOnlyToCut(
        VariableAccesses accesses,
        ILocalReferenceOperation start,
        ILoopOperation loop,
        Slice slice
    ) =>
        accesses
            .Reads(start.Local)
            .Where(read => read.IsWithin(loop.Body))
            .All(read =>
                read.IsWithin(slice.Operation)
                || read.Parent
                    is not IBinaryOperation
                    {
                        OperatorKind: BinaryOperatorKind.Divide
                            or BinaryOperatorKind.Remainder
                            or BinaryOperatorKind.Add
                    }
            );
}
