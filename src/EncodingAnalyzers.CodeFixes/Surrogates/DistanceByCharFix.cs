using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1008: the algorithm stays as it is, and works on the code points of its two texts.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DistanceByCharFix))]
[Shared]
public sealed class DistanceByCharFix() : RepairProvider(Catalog.DistanceByChar)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (site.Operation is not IBinaryOperation comparison)
            yield break;
        if (DistanceByCharRule.Find(site.Inquiry, comparison) is not var (_, left, right))
            yield break;
        if (comparison.Root() is not IMethodBodyOperation { BlockBody: { } body })
            yield break;

        // Any result but a number or a truth can hold positions in the texts.
        var types = new FunctionBody(comparison.EnclosingFunction()).Results.Select(result =>
            result.WithoutConversions().Type
        );
        if (!types.All(type => type.IsNumber() || type.IsBoolean()))
            yield break;

        var repair = new Repair(site, "Compare code points", Effect.KeepsWidth);
        yield return new CodePointArrays(repair, body, [left, right]).Apply() ? repair : null;
    }
}
