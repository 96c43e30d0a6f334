using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1010: the framework's call in the place of the formula or of the decoding in a loop.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HandWrittenPairsFix))]
[Shared]
public sealed class HandWrittenPairsFix() : RepairProvider(Catalog.HandWrittenPairs)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (site.Operation is IBinaryOperation formula && PairArithmetic.AsJoining(inquiry, formula) is var (high, low))
        {
            yield return Join(new(site, "Use char.ConvertToUtf32"), formula, high, low);
            yield break;
        }

        if (HandWrittenPairsRule.DecodingLoop(inquiry, site.Operation) is not { } walk)
            yield break;
        if (RuneApi.For(site.Compilation) is { } api)
            yield return Enumerate(new(site, $"Use {api.Enumerate}"), api, walk);
    }

    private static Repair? Join(Repair repair, IBinaryOperation formula, IOperation high, IOperation low)
    {
        // A half that is read through a local of its own may be out of scope.
        if (!high.IsWithin(formula) || !low.IsWithin(formula))
            return null;

        // The order of two reads with side effects must stay.
        if (high.Syntax.SpanStart > low.Syntax.SpanStart && !formula.IsPure())
            return null;

        static string AsChar(IOperation half) =>
            half.Type.IsChar() ? half.Syntax.ToString() : $"(char){half.AsOperand()}";

        var cast = formula.Type!.SpecialType == SpecialType.System_UInt32 ? "(uint)" : "";
        repair.Replace(formula.Syntax, $"{cast}char.ConvertToUtf32({AsChar(high)}, {AsChar(low)})");
        return repair;
    }

    private static Repair? Enumerate(Repair repair, RuneApi api, CharWalk walk)
    {
        var inquiry = repair.Site.Inquiry;
        var loop = (IForLoopOperation)walk.Driver;
        var text = walk.Text.Operation;
        var accesses = inquiry.Program.AccessesAround(loop);
        if (loop is not { Body: IBlockOperation body, Syntax: ForStatementSyntax syntax })
            return null;
        if (!text.IsSimple() || !loop.Locals.Any(walk.Index.IsSameAs))
            return null;
        if (accesses.Writes(walk.Index!)[0].Assigned is not { } start)
            return null;
        if (!IndexLoops.CoversAll(inquiry, loop, start, walk, isBackwards: false))
            return null;

        var lastUse = body.Operations.ToList().FindLastIndex(statement => statement.Mentions(walk.Index));
        var decoding = body.Operations.Take(lastUse + 1).ToList();
        if (SoleResultOf(decoding, accesses, walk.Index) is not { } result)
            return null;

        var name = repair.FreshName("rune", syntax);
        var tree = syntax.SyntaxTree;
        var header = $"foreach (var {name} in {text.Syntax}.{api.EnumerateAt(repair, syntax, onString: true)}()";
        var declaration = $"var {result.Syntax} = {name}.Value;";
        repair.Replace(tree, syntax.SpanStart, syntax.CloseParenToken.SpanStart, header);
        repair.Replace(tree, decoding[0].Syntax.SpanStart, decoding.Last().Syntax.Span.End, declaration);
        return repair;
    }

    /// <summary>
    /// The statements up to the last use of the index must do nothing but work out one number, which the rest of the
    /// body uses. This is its first read there.
    /// </summary>
    private static IOperation? SoleResultOf(List<IOperation> decoding, VariableAccesses accesses, ISymbol? index)
    {
        var code = decoding.SelectMany(statement => statement.DescendantsAndSelf()).ToList();
        List<ISymbol> locals = [.. code.OfType<IVariableDeclaratorOperation>().Select(declarator => declarator.Symbol)];
        if (!code.All(part => IsSelfContained(part, index, locals)))
            return null;

        var used = locals.SelectMany(accesses.Reads).Where(read => !decoding.Any(read.IsWithin)).ToList();
        if (used is not [{ Type.SpecialType: SpecialType.System_Int32 } result, ..])
            return null;
        if (!used.All(read => read.Variable().IsSameAs(result.Variable())))
            return null;
        return accesses.Writes(result.Variable()!).All(write => OnlyDecodes(write, index)) ? result : null;
    }

    private static bool IsSelfContained(IOperation part, ISymbol? index, List<ISymbol> locals)
    {
        if (part is IReturnOperation or IBranchOperation or IThrowOperation)
            return false;
        if (Call.From(part)?.Method.ContainingType.IsChar() == false)
            return false;
        return Write.To(part) is null || part.Variable().IsSameAs(index) || locals.Any(part.Variable().IsSameAs);
    }

    /// <summary>Whether all the arithmetic in the stored value involves the index.</summary>
    private static bool OnlyDecodes(Write write, ISymbol? index)
    {
        if (write.Assigned is not { } value)
            return false;

        var operations = value.DescendantsAndSelf().OfType<IBinaryOperation>();
        return operations.All(sum => sum.Type?.SpecialType != SpecialType.System_Int32 || sum.Mentions(index));
    }
}
