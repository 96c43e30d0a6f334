using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3012: the escape for the same character, so the value does not change.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(InvisibleCharacterFix))]
[Shared]
public sealed class InvisibleCharacterFix() : RepairProvider(Catalog.InvisibleCharacter)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var (repair, syntax) = (new Repair(site, "Write the character as an escape"), site.Operation.Syntax);
        var opening = (syntax.Parent as InterpolatedStringExpressionSyntax)?.StringStartToken.Text ?? syntax.ToString();
        var hasEscapes =
            !opening.TrimStart('$').StartsWith("@", StringComparison.Ordinal)
            && !opening.TrimStart('$').StartsWith("\"\"\"", StringComparison.Ordinal);
        if (hasEscapes)
        {
            var source = syntax.ToString();
            foreach (var at in InvisibleCharacterRule.Positions(source))
                repair.Replace(syntax.SyntaxTree, new TextSpan(syntax.SpanStart + at, 1), Escape(source[at]));
            yield return repair;
        }
        else if (
            syntax is LiteralExpressionSyntax
            && site.Operation.TextConstant() is { } value
            && !syntax.ToString().Contains('\n')
        )
        {
            // A verbatim or raw literal has no escapes, so it becomes a regular one.
            var hidden = InvisibleCharacterRule.Positions(value).ToList();
            repair.Replace(
                syntax,
                $"\"{string.Concat(value.Select((unit, at) => hidden.Contains(at) ? Escape(unit) : unit is '"' or '\\' ? $"\\{unit}" : $"{unit}"))}\""
            );
            yield return repair;
        }
    }

    private static string Escape(char unit) => $"\\u{(int)unit:X4}";
}
