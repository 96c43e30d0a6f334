using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1009: makes a pattern or a set of separators hold whole characters.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CharSetFix))]
[Shared]
public sealed class CharSetFix() : RepairProvider(Catalog.CharSet)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Match whole characters");
        var source = site.Operation.Syntax.ToString();
        if (
            site.Operation is ILiteralOperation
            && source[0] != '@'
            && FiveDigitEscapes.InSource(source).ToList() is { Count: > 0 } escapes
        )
        {
            var start = site.Operation.Syntax.SpanStart;
            escapes.ForEach(at =>
                repair.Replace(
                    site.Operation.Syntax.SyntaxTree,
                    new TextSpan(start + at, FiveDigitEscapes.LengthAt(source, at)),
                    $@"\U{FiveDigitEscapes.ValueAt(source, at):X8}"
                )
            );
            yield return repair;
        }
        else if (PatternUse.From(site.Inquiry, site.Operation.ReceivingCall()?.Operation) is { } pattern)
        {
            yield return PatternRewrites.Apply(repair, pattern) ? repair : null;
        }
        else if (
            Call.From(site.Operation) is { Name: "Split", Instance: not null } split
            && CharSetRule.PairInSet(site.Inquiry, split) is { } set
        )
        {
            yield return SplitAtStrings(repair, split, set);
        }
    }

    private static Repair? SplitAtStrings(Repair repair, Call split, IOperation set)
    {
        if (
            StringLiteral.From(set) is not { } literal
            || set.Syntax.ToString()[0] != '"'
            || split.Argument(0) is not { } separators
            || !set.IsWithin(separators)
        )
        {
            return null;
        }

        var (text, members) = (set.TextConstant()!, new List<string>());
        for (int at = 0, length; at < text.Length; at += length)
        {
            length = char.IsSurrogatePair(text, at) ? 2 : 1;
            members.Add($"\"{literal.Source(at, at + length)}\"");
        }

        repair.Replace(separators.Syntax, $"new[] {{ {string.Join(", ", members)} }}");
        if (split.Argument("options") is null)
        {
            repair.InsertAfter(
                split.Operation.ArgumentList()!.Arguments.Last(),
                $", {repair.Type("System.StringSplitOptions", set.Syntax)}.None"
            );
        }

        return repair;
    }
}
