using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2005: gives the format the width of the number's type.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnpaddedHexFix))]
[Shared]
public sealed class UnpaddedHexFix() : RepairProvider(Catalog.UnpaddedHex)
{
    private const int DigitsOfByte = 2;

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        // The words of one value change together, since padding one changes what the others need.
        var repair = new Repair(site, "Pad the hex digits", Effect.Respells);
        var whole = Placement.Of(site.Operation)?.Whole;
        var words = UnpaddedHexRule.BareHexIn(site.Operation).Where(other => IsWordOf(whole, other));
        foreach (var hex in words.Append(site.Operation))
            Pad(repair, hex);

        yield return repair;
    }

    private static bool IsWordOf(IOperation? whole, IOperation hex)
    {
        if (Placement.Of(hex) is not { } place || place.Whole != whole)
            return false;
        return place.Before is "" || place.After is "";
    }

    private static void Pad(Repair repair, IOperation hex)
    {
        if (UnpaddedHexRule.AsBareHex(hex) is not var (number, letter))
            return;
        if (UnpaddedHexRule.DigitsOf(repair.Site.Inquiry.Definition(number)) is not { } digits)
            return;

        // A wide type often holds a smaller number, such as one channel of a colour. The words of a hash do not.
        var isInColour = Placement.Of(hex)?.Whole.Syntax.ToString().Contains('#') == true;
        if (isInColour && digits > DigitsOfByte && !IsElement(repair.Site.Inquiry, number))
            repair.Withhold();

        repair.ChangesResultOf(hex);

        var padded = $"{letter}{digits}";
        if (hex != number && Call.From(hex) is { Name: "ToString" } call)
        {
            var format = call.Argument("format");
            repair.Drop(format ?? call.Argument("toBase"));
            if (format is not null)
                repair.Replace(format.Syntax, $"\"{padded}\"");
            else
                repair.Replace(hex.Syntax, $"{number.AsOperand()}.ToString(\"{padded}\")");
            return;
        }

        if (hex.Syntax.WithParentheses().Parent is InterpolationSyntax { FormatClause: { } clause })
            repair.Replace(clause.FormatStringToken, padded);
        else
            PadInCompositeFormat(repair, hex, padded);
    }

    private static void PadInCompositeFormat(Repair repair, IOperation hex, string padded)
    {
        if (Placement.Of(hex) is not { Format: { } old } place)
            return;
        if (Call.From(place.Whole)?.Argument("format") is not { } composite)
            return;
        var literal = StringLiteral.From(composite);
        literal?.ServesOnly(repair, use => use.Operation.Syntax == composite.Syntax);
        literal?.Replace(repair, place.FormatEnd - old.Length, place.FormatEnd, padded);
    }

    private static bool IsElement(Inquiry inquiry, IOperation number) =>
        inquiry.SourcesOf(new(number)) is { Items: [{ ElementVia: not null }] };
}
