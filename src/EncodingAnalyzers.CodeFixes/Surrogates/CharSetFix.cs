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
        var repair = new Repair(site, "Match whole characters", Effect.KeepsWidth);
        if (WidenEscapes(repair))
            yield return repair;
        else if (PatternUse.From(site.Inquiry, site.Operation.ReceivingCall()?.Operation) is { } pattern)
            yield return PatternRewrites.Apply(repair, pattern) ? repair : null;
        else if (Call.From(site.Operation) is { Name: "Split", Instance: not null } split)
            yield return SplitAtStrings(repair, split);
    }

    /// <summary>Gives a literal's five-digit escapes eight digits. False when it has none.</summary>
    private static bool WidenEscapes(Repair repair)
    {
        var syntax = repair.Site.Operation.Syntax;
        var source = syntax.ToString();
        if (repair.Site.Operation is not ILiteralOperation || source[0] == '@')
            return false;

        var escapes = FiveDigitEscapes.InSource(source).ToList();
        foreach (var at in escapes)
        {
            var span = new TextSpan(syntax.SpanStart + at, FiveDigitEscapes.LengthAt(source, at));
            repair.Replace(syntax.SyntaxTree, span, $@"\U{FiveDigitEscapes.ValueAt(source, at):X8}");
        }

        return escapes.Count > 0;
    }

    private static Repair? SplitAtStrings(Repair repair, Call split)
    {
        if (CharSetRule.PairInSet(repair.Site.Inquiry, split) is not { } set)
            return null;
        if (StringLiteral.From(set) is not { } literal || set.Syntax.ToString()[0] != '"')
            return null;
        if (split.Argument(0) is not { } separators || !set.IsWithin(separators))
            return null;

        var text = set.TextConstant()!;
        var members = new List<string>();
        for (int at = 0, length; at < text.Length; at += length)
        {
            length = char.IsSurrogatePair(text, at) ? 2 : 1;
            members.Add($"\"{literal.Source(at, at + length)}\"");
        }

        var array = Call.From(separators.WithoutConversions());
        if (array is not { Name: "ToCharArray" or "ToArray", Subject: { } whole })
            return null;
        if (whole.WithoutConversions() != set || Slice.From(array.Operation) is not null)
            return null;

        repair.Absorb(separators);
        repair.Replace(separators.Syntax, $"new[] {{ {string.Join(", ", members)} }}");
        if (split.Argument("options") is null)
        {
            var options = repair.Type("System.StringSplitOptions", set.Syntax);
            repair.InsertAfter(split.Operation.ArgumentList()!.Arguments.Last(), $", {options}.None");
        }

        return repair;
    }
}
