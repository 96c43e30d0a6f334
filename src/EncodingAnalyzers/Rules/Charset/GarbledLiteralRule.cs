using EncodingAnalyzers.Runtime;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3007: a literal was read in the wrong encoding, and is garbled or has lost a character.</summary>
internal sealed class GarbledLiteralRule() : Rule(Catalog.GarbledLiteral)
{
    private const int MaxLossesInFile = 10;

    public override void Register(Triggers triggers) =>
        triggers.OnText(text => Ungarbler.MayBeGarbled(text) || HasReplacement(text), Check);

    /// <summary>
    /// The literal's source text with its garbling undone. Escapes are not looked through: whoever wrote those meant
    /// them.
    /// </summary>
    public static string? RepairedSource(IOperation literal)
    {
        var source = literal.Syntax.ToString();

        // Text with nothing odd about it may spell UTF-8 by chance, and a file of translations gives chance many tries.
        if (Oddness.Of(source) <= 0)
            return null;

        var repaired = Ungarbler.Repair(source);
        return repaired != source ? repaired : null;
    }

    private static void Check(RuleContext context)
    {
        var literal = context.Operation;
        var repaired = RepairedSource(literal);
        if (repaired is null && !HasLostCharacter(literal))
            return;
        if (IsLookedFor(context.Inquiry, literal))
            return;
        if (repaired is null && IsPastFirstLosses(context.Inquiry, literal.Syntax))
            return;

        var advice = repaired is null ? "type the character that U+FFFD replaced" : $"write {Quotes.Of(repaired)}";
        var evidence = Evidence.InCode(context.Inquiry, literal, BreaksOn.EveryRun);
        context.Report(Catalog.GarbledLiteral, literal, evidence, literal, advice);
    }

    private static bool HasReplacement(string text) => text.IndexOf(CodeUnits.Replacement) >= 0;

    /// <summary>A file that is read in the wrong encoding has U+FFFD all over. That is one fault.</summary>
    private static bool IsPastFirstLosses(Inquiry inquiry, SyntaxNode literal)
    {
        var file = literal.SyntaxTree;
        var end = inquiry.Program.Remember(nameof(EndOfFirstLosses), file, () => EndOfFirstLosses(inquiry, file));
        return literal.SpanStart >= end;
    }

    private static int EndOfFirstLosses(Inquiry inquiry, SyntaxTree file)
    {
        var tokens = file.GetRoot(inquiry.Cancellation).DescendantTokens();
        var losses = tokens.Where(token => HasReplacement(token.Text) && token.ValueText.Length > 1);
        return losses.Select(token => (int?)token.SpanStart).ElementAtOrDefault(MaxLossesInFile) ?? int.MaxValue;
    }

    /// <summary>U+FFFD that touches a word, or an interpolated value, stands where a character was.</summary>
    private static bool HasLostCharacter(IOperation literal)
    {
        var text = Literals.ValueOf(literal)!;
        if (text.Length <= 1)
            return false;

        for (var at = text.IndexOf(CodeUnits.Replacement); at >= 0; at = text.IndexOf(CodeUnits.Replacement, at + 1))
        {
            var followsWord = at == 0 ? FollowsValue(literal.Syntax) : char.IsLetterOrDigit(text[at - 1]);
            var precedesWord = at + 1 < text.Length && char.IsLetter(text[at + 1]);
            if (followsWord || precedesWord)
                return true;
        }

        return false;
    }

    private static bool FollowsValue(SyntaxNode literal) =>
        literal is InterpolatedStringTextSyntax { Parent: InterpolatedStringExpressionSyntax whole }
        && whole.Contents[0] != literal;

    /// <summary>Code that detects or repairs garbled text has to spell it.</summary>
    private static bool IsLookedFor(Inquiry inquiry, IOperation literal)
    {
        if (literal.Parent is IConstantPatternOperation or ISingleValueCaseClauseOperation)
            return true;

        return IsBesideItsRepair(literal)
            || inquiry.DestinationsOf(new(literal)).Any(IsSearchOrRepair)
            || new Use(new(literal)).Parameter.Is(Parameters.OldValue);
    }

    private static bool IsSearchOrRepair(Destination destination)
    {
        var use = destination.Use;
        if (destination.Sink is Sink.Searched && !use.IsSubject)
            return true;

        return use.Parameter.Is(Parameters.Pattern) || use.Call?.Is(Apis.TryRepair) == true;
    }

    private static bool IsBesideItsRepair(IOperation literal)
    {
        var text = Literals.ValueOf(literal)!;
        var repaired = Ungarbler.Repair(text);
        if (repaired == text)
            return false;

        var statement = literal.EnclosingStatement() ?? literal.Root();
        return statement
            .Descendants()
            .Any(other => other != literal && other is ILiteralOperation && other.TextConstant() == repaired);
    }
}
