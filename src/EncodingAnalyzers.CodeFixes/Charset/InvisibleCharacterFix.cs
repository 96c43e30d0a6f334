using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3012: the escape for the same character, so the value does not change.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(InvisibleCharacterFix))]
[Shared]
public sealed class InvisibleCharacterFix() : RepairProvider(Catalog.InvisibleCharacter)
{
    private protected override bool KeepsEveryValue => true;

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Write the character as an escape", Effect.KeepsWidth);
        repair.Supersede(site.Operation);
        var syntax = site.Operation.Syntax;
        var source = syntax.ToString();
        if (HasEscapes(syntax))
        {
            foreach (var at in InvisibleCharacterRule.Positions(source))
                repair.Replace(syntax.SyntaxTree, new TextSpan(syntax.SpanStart + at, 1), Escape(source[at]));
            yield return repair;
            yield break;
        }

        // A verbatim or raw literal has no escapes, so it becomes a regular one.
        if (syntax is not LiteralExpressionSyntax || source.Contains('\n'))
            yield break;
        if (site.Operation.TextConstant() is not { } value)
            yield break;

        repair.Replace(syntax, AsRegularLiteral(value));
        yield return repair;
    }

    private static bool HasEscapes(SyntaxNode literal)
    {
        var interpolated = literal.Parent as InterpolatedStringExpressionSyntax;
        var opening = (interpolated?.StringStartToken.Text ?? literal.ToString()).TrimStart('$');
        return !opening.StartsWith("@", StringComparison.Ordinal)
            && !opening.StartsWith("\"\"\"", StringComparison.Ordinal);
    }

    private static string AsRegularLiteral(string value)
    {
        var hidden = InvisibleCharacterRule.Positions(value).ToList();
        var units = value.Select((unit, at) => hidden.Contains(at) ? Escape(unit) : SpellVisible(unit));
        return $"\"{string.Concat(units)}\"";
    }

    private static string SpellVisible(char unit) => unit is '"' or '\\' ? $"\\{unit}" : $"{unit}";

    private static string Escape(char unit) => $"\\u{(int)unit:X4}";
}
