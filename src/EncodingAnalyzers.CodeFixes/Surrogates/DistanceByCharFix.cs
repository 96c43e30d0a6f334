using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Fixes ENCA1008 with the runtime library, where the whole method is the textbook algorithm and nothing else.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DistanceByCharFix))]
[Shared]
public sealed class DistanceByCharFix() : RepairProvider(Catalog.DistanceByChar)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (!site.Compilation.HasRuntimeLibrary() || site.Operation is not IBinaryOperation comparison)
            yield break;
        if (DistanceByCharRule.Find(site.Inquiry, comparison) is not var (kind, left, right))
            yield break;
        if (comparison.Root() is not IMethodBodyOperation { BlockBody: { } body })
            yield break;
        if (body.Syntax is not BlockSyntax { Statements: [var first, ..] statements })
            yield break;
        if (comparison.EnclosingSymbol() is not IMethodSymbol { Parameters: [var a, var b] } method)
            yield break;
        if (method.ReturnType.SpecialType != SpecialType.System_Int32)
            yield break;
        if (left is not IParameterReferenceOperation || right is not IParameterReferenceOperation)
            yield break;
        if (!IsTextbook(site.Inquiry, body, comparison, kind))
            yield break;

        // Tests for null that throw stay. The library throws for unequal lengths itself, counting code points.
        var start = statements.FirstOrDefault(statement => !IsNullGuard(statement)) ?? first;
        var orEmpty = statements.SkipWhile(IsNullGuard).Any(MentionsNull) ? " ?? \"\"" : "";
        var repair = new Repair(site, $"Use EditDistance.{kind}");
        var type = repair.Type($"{RuntimeLibrary.Namespace}.EditDistance", start);
        var call = $"{type}.{kind}({a.Name}{orEmpty}, {b.Name}{orEmpty})";
        repair.Replace(start.SyntaxTree, start.SpanStart, statements.Last().Span.End, $"return {call};");
        yield return repair;
    }

    private static bool IsNullGuard(StatementSyntax statement)
    {
        var text = statement.ToString();
        return text.Contains("ArgumentNullException") && !text.Contains("Length");
    }

    private static bool MentionsNull(StatementSyntax statement) =>
        statement.ToString().IndexOf("null", StringComparison.OrdinalIgnoreCase) >= 0;

    /// <summary>
    /// Weights, transpositions, cut-offs and case folding all need a constant, a comparison or a call that the textbook
    /// lacks.
    /// </summary>
    private static bool IsTextbook(Inquiry inquiry, IOperation body, IBinaryOperation comparison, string kind)
    {
        var code = body.Descendants()
            .Where(part => !part.Ancestors().Any(parent => parent is IThrowOperation))
            .ToList();
        if (code.OfType<IBinaryOperation>().Count(DistanceByCharRule.ComparesChars) != 1 || code.Any(MayBeWeight))
            return false;
        if (code.OfType<IParameterReferenceOperation>().Any(parameter => Write.To(parameter) is not null))
            return false;
        if (inquiry.Program.AccessesAround(body).HasGoto || !HasTextbookCalls(body, code, kind))
            return false;

        var outermost = comparison.EnclosingLoops().Last();
        return !outermost.Descendants().Any(part => part is IReturnOperation or IBranchOperation);
    }

    private static bool MayBeWeight(IOperation part) =>
        part.IntegerConstant() is not (null or 0 or 1)
        || part is IFieldReferenceOperation
        || part is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide };

    private static bool HasTextbookCalls(IOperation body, List<IOperation> code, string kind)
    {
        var calls = code.Select(part => Call.From(part)?.Name).OfType<string>().ToList();
        var errors = body.Descendants().OfType<IThrowOperation>();
        var refusals = errors.Count(error =>
            error.Exception.WithoutConversions()?.Type.Is(Types.ArgumentException) == true
        );
        if (kind == DistanceByCharRule.Hamming)
            return refusals == 1 && calls.All(name => name == "ThrowIfNull");

        return refusals == 0
            && calls.Count(name => name == "Min") == 2
            && calls.All(name => name is "Min" or "IsNullOrEmpty" or "ThrowIfNull" or "Copy" or "CopyTo");
    }
}
