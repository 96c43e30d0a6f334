using EncodingAnalyzers.Runtime;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3007.</summary>
internal sealed class GarbledLiteralRule() : Rule(Catalog.GarbledLiteral)
{
    private const int MaxLossesInFile = 10;

    public override void Register(Triggers triggers) => triggers.OnText(text => Ungarbler.MayBeGarbled(text) || text.IndexOf('\uFFFD') >= 0, Check);

    /// <summary>The literal's source text with its garbling undone. Escapes are not looked through: whoever wrote those meant them.</summary>
    public static string? RepairedSource(IOperation literal)
    {
        var source = literal.Syntax.ToString();

        // Text with nothing odd about it may spell UTF-8 by chance, and a file of translations gives chance many tries.
        return Oddness.Of(source) > 0 && Ungarbler.Repair(source) is var repaired && repaired != source ? repaired : null;
    }

    private static void Check(RuleContext context)
    {
        var literal = context.Operation;
        var repaired = RepairedSource(literal);
        if ((repaired is null && !HasLostCharacter(literal)) || IsLookedFor(context.Inquiry, literal)) return;
        if (repaired is null && IsPastFirstLosses(context.Inquiry, literal.Syntax)) return;
        context.Report(Catalog.GarbledLiteral, literal, literal, repaired is null ? "type the character that U+FFFD replaced" : $"write {RuleContext.Quote(repaired)}");
    }

    /// <summary>A file that is not read in the encoding that it was saved in has U+FFFD all over. That is one fault.</summary>
    private static bool IsPastFirstLosses(Inquiry inquiry, SyntaxNode literal) => literal.SpanStart >= inquiry.Program.Remember(nameof(IsPastFirstLosses), literal.SyntaxTree, () =>
        literal.SyntaxTree.GetRoot(inquiry.Cancellation).DescendantTokens().Where(token => token.Text.IndexOf('\uFFFD') >= 0 && token.ValueText.Length > 1)
            .Select(token => (int?)token.SpanStart).ElementAtOrDefault(MaxLossesInFile) ?? int.MaxValue);

    /// <summary>U+FFFD that touches a word, or an interpolated value, stands where a character was.</summary>
    private static bool HasLostCharacter(IOperation literal)
    {
        var text = Literals.ValueOf(literal)!;
        var followsValue = literal.Syntax is InterpolatedStringTextSyntax { Parent: InterpolatedStringExpressionSyntax whole } part && whole.Contents[0] != part;
        for (var at = text.IndexOf('\uFFFD'); at >= 0 && text.Length > 1; at = text.IndexOf('\uFFFD', at + 1))
        {
            if ((at == 0 ? followsValue : char.IsLetterOrDigit(text[at - 1])) || (at + 1 < text.Length && char.IsLetter(text[at + 1]))) return true;
        }

        return false;
    }

    /// <summary>Code that detects or repairs garbled text has to spell it.</summary>
    private static bool IsLookedFor(Inquiry inquiry, IOperation literal) =>
        literal.Parent is IConstantPatternOperation or ISingleValueCaseClauseOperation
        || IsBesideItsRepair(literal)
        || inquiry.DestinationsOf(new(literal)).Any(destination =>
            (destination.Sink is Sink.Searched && !destination.Use.IsSubject) || destination.Use.Parameter?.Name is "pattern" || destination.Use.Call?.Name == "TryRepair")
        || new Use(new(literal)).Parameter?.Name == "oldValue";

    private static bool IsBesideItsRepair(IOperation literal) => Ungarbler.Repair(Literals.ValueOf(literal)!) is var repaired
        && (literal.EnclosingStatement() ?? literal.Root()).Descendants().Any(other => other != literal && other is ILiteralOperation && other.TextConstant() == repaired && repaired != Literals.ValueOf(literal));
}
