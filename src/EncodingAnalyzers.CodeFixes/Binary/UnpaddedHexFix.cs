using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2005: gives the format the width of the number's type.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnpaddedHexFix))]
[Shared]
public sealed class UnpaddedHexFix() : RepairProvider(Catalog.UnpaddedHex)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        // The words of one value change together, since padding one changes what the others need.
        var repair = new Repair(site, "Pad the hex digits") { ChangesStoredValues = true };
        var whole = Placement.Of(site.Operation)?.Whole;
        foreach (
            var hex in UnpaddedHexRule
                .BareHexIn(site.Operation)
                .Where(other =>
                    Placement.Of(other) is { } place
                    && (place.Before is "" || place.After is "")
                    && place.Whole == whole
                )
                .Append(site.Operation)
        )
        {
            Pad(repair, hex);
        }

        yield return repair;
    }

    private static void Pad(Repair repair, IOperation hex)
    {
        if (
            UnpaddedHexRule.AsBareHex(hex) is not var (number, letter)
            || UnpaddedHexRule.DigitsOf(repair.Site.Inquiry.Definition(number)) is not { } digits
        )
        {
            return;
        }

        if (hex != number && Call.From(hex) is { Name: "ToString" } call)
        {
            if (call.Argument("format") is { } format)
                repair.Replace(format.Syntax, $"\"{letter}{digits}\"");
            else
                repair.Replace(hex.Syntax, $"{number.AsOperand()}.ToString(\"{letter}{digits}\")");
        }
        else if (hex.Syntax.WithParentheses().Parent is InterpolationSyntax { FormatClause: { } clause })
        {
            repair.Replace(clause.FormatStringToken, $"{letter}{digits}");
        }
        else if (
            Placement.Of(hex) is { Format: { } old } place
            && Call.From(place.Whole)?.Argument("format") is { } composite
            && StringLiteral.From(composite) is { } literal
        )
        {
            literal.Replace(repair, place.FormatEnd - old.Length, place.FormatEnd, $"{letter}{digits}");
        }
    }
}
