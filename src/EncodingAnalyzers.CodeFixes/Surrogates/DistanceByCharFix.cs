using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1008 with the runtime library, where the whole method is the textbook algorithm and nothing else.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DistanceByCharFix))]
[Shared]
public sealed class DistanceByCharFix() : RepairProvider(Catalog.DistanceByChar)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (
            !site.Compilation.HasRuntimeLibrary()
            || site.Operation is not IBinaryOperation comparison
            || DistanceByCharRule.Find(site.Inquiry, comparison) is not var (kind, left, right)
        )
        {
            yield break;
        }

        if (
            comparison.Root()
            is not IMethodBodyOperation
            {
                BlockBody: { Syntax: BlockSyntax { Statements: [var first, ..] statements } } body
            }
        )
        {
            yield break;
        }

        if (
            comparison.EnclosingSymbol()
            is not IMethodSymbol { Parameters: [var a, var b], ReturnType.SpecialType: SpecialType.System_Int32 }
        )
        {
            yield break;
        }

        if (
            left is not IParameterReferenceOperation
            || right is not IParameterReferenceOperation
            || !IsTextbook(site.Inquiry, body, comparison, kind)
        )
        {
            yield break;
        }

        // Tests for null that throw stay. The library throws for unequal lengths itself, counting code points.
        var start = statements.FirstOrDefault(statement => !IsNullGuard(statement)) ?? first;
        var orEmpty = statements
            .SkipWhile(IsNullGuard)
            .Any(statement => statement.ToString().IndexOf("null", StringComparison.OrdinalIgnoreCase) >= 0)
            ? " ?? \"\""
            : "";
        var repair = new Repair(site, $"Use EditDistance.{kind}");
        repair.Replace(
            start.SyntaxTree,
            TextSpan.FromBounds(start.SpanStart, statements.Last().Span.End),
            $"return {repair.Type($"{RuntimeLibrary.Namespace}.EditDistance", start)}.{kind}({a.Name}{orEmpty}, {b.Name}{orEmpty});"
        );
        yield return repair;
    }

    private static bool IsNullGuard(StatementSyntax statement) =>
        statement.ToString() is var text && text.Contains("ArgumentNullException") && !text.Contains("Length");

    /// <summary>Weights, transpositions, cut-offs and case folding all need a constant, a comparison or a call that the textbook lacks.</summary>
    private static bool IsTextbook(Inquiry inquiry, IOperation body, IBinaryOperation comparison, string kind)
    {
        var code = body.Descendants()
            .Where(part => !part.Ancestors().Any(parent => parent is IThrowOperation))
            .ToList();
        var refusals = body.Descendants()
            .OfType<IThrowOperation>()
            .Count(error => error.Exception.WithoutConversions()?.Type.Is(Types.ArgumentException) == true);
        var calls = code.Select(part => Call.From(part)?.Name).OfType<string>().ToList();
        return code.OfType<IBinaryOperation>().Count(DistanceByCharRule.ComparesChars) == 1
            && code.All(part =>
                part.IntegerConstant() is null or 0 or 1
                && part
                    is not (
                        IFieldReferenceOperation
                        or IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide }
                    )
            )
            && code.OfType<IParameterReferenceOperation>().All(parameter => Write.To(parameter) is null)
            && !inquiry.Program.AccessesAround(body).HasGoto
            && calls.All(name => name is "Min" or "IsNullOrEmpty" or "ThrowIfNull" or "Copy" or "CopyTo")
            && (
                kind == DistanceByCharRule.Hamming
                    ? refusals == 1 && calls.All(name => name == "ThrowIfNull")
                    : refusals == 0 && calls.Count(name => name == "Min") == 2
            )
            && comparison
                .EnclosingLoops()
                .Last()
                .Descendants()
                .All(part => part is not (IReturnOperation or IBranchOperation));
    }
}
