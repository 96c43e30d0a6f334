using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1010: the framework's call in the place of the formula or of the decoding in a loop.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HandWrittenPairsFix))]
[Shared]
public sealed class HandWrittenPairsFix() : RepairProvider(Catalog.HandWrittenPairs)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (
            site.Operation is IBinaryOperation formula
            && PairArithmetic.AsJoining(site.Inquiry, formula) is var (high, low)
        )
        {
            yield return Join(new(site, "Use char.ConvertToUtf32"), formula, high, low);
        }
        else if (
            HandWrittenPairsRule.DecodingLoop(site.Inquiry, site.Operation) is { } walk
            && RuneApi.For(site.Compilation) is { } api
        )
        {
            yield return Enumerate(new(site, $"Use {api.Enumerate}"), api, walk);
        }
    }

    private static Repair? Join(Repair repair, IBinaryOperation formula, IOperation high, IOperation low)
    {
        // A half that is read through a local of its own may be out of scope, and the order of two reads with side effects must stay.
        if (
            !high.IsWithin(formula)
            || !low.IsWithin(formula)
            || (high.Syntax.SpanStart > low.Syntax.SpanStart && !formula.IsPure())
        )
        {
            return null;
        }

        static string AsChar(IOperation half) =>
            half.Type.IsChar() ? half.Syntax.ToString() : $"(char){half.AsOperand()}";

        var cast = formula.Type!.SpecialType == SpecialType.System_UInt32 ? "(uint)" : "";
        repair.Replace(formula.Syntax, $"{cast}char.ConvertToUtf32({AsChar(high)}, {AsChar(low)})");
        return repair;
    }

    /// <summary>The statements up to the last use of the index must do nothing but work out one number, which the rest of the body uses.</summary>
    private static Repair? Enumerate(Repair repair, RuneApi api, CharWalk walk)
    {
        var (inquiry, loop, text) = (repair.Site.Inquiry, (IForLoopOperation)walk.Driver, walk.Text.Operation);
        var accesses = inquiry.Program.AccessesAround(loop);
        if (
            loop is not { Body: IBlockOperation body, Syntax: ForStatementSyntax syntax }
            || !text.IsSimple()
            || !loop.Locals.Any(walk.Index.IsSameAs)
        )
        {
            return null;
        }

        if (
            accesses.Writes(walk.Index!)[0].Assigned is not { } start
            || !IndexLoops.CoversAll(inquiry, loop, start, walk, isBackwards: false)
        )
        {
            return null;
        }

        var decoding = body
            .Operations.Take(body.Operations.ToList().FindLastIndex(statement => statement.Mentions(walk.Index)) + 1)
            .ToList();
        var code = decoding.SelectMany(statement => statement.DescendantsAndSelf()).ToList();
        var locals = code.OfType<IVariableDeclaratorOperation>()
            .Select(declarator => (ISymbol)declarator.Symbol)
            .ToList();
        var isSelfContained = code.All(part =>
            part is not (IReturnOperation or IBranchOperation or IThrowOperation)
            && (Call.From(part)?.Method.ContainingType.IsChar() ?? true)
            && (Write.To(part) is null || part.Variable().IsSameAs(walk.Index) || locals.Any(part.Variable().IsSameAs))
        );
        var used = locals.SelectMany(accesses.Reads).Where(read => !decoding.Any(read.IsWithin)).ToList();
        if (
            !isSelfContained
            || used is not [{ Type.SpecialType: SpecialType.System_Int32 } result, ..]
            || !used.All(read => read.Variable().IsSameAs(result.Variable()))
        )
        {
            return null;
        }

        if (
            !accesses
                .Writes(result.Variable()!)
                .All(write =>
                    write
                        .Assigned?.DescendantsAndSelf()
                        .All(part =>
                            part is not IBinaryOperation { Type.SpecialType: SpecialType.System_Int32 } sum
                            || sum.Mentions(walk.Index)
                        ) == true
                )
        )
        {
            return null;
        }

        var name = repair.FreshName("rune", syntax);
        repair.Replace(
            syntax.SyntaxTree,
            TextSpan.FromBounds(syntax.SpanStart, syntax.CloseParenToken.SpanStart),
            $"foreach (var {name} in {text.Syntax}.{api.EnumerateAt(repair, syntax, onString: true)}()"
        );
        repair.Replace(
            syntax.SyntaxTree,
            TextSpan.FromBounds(decoding[0].Syntax.SpanStart, decoding.Last().Syntax.Span.End),
            $"var {result.Syntax} = {name}.Value;"
        );
        return repair;
    }
}
