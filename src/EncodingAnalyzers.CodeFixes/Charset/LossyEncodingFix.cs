using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>
/// Fixes ENCA3003 and ENCA3009: UTF-8 at both ends or, as the second choice, the same encoding made to throw.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LossyEncodingFix))]
[Shared]
public sealed class LossyEncodingFix() : RepairProvider(Catalog.LossyEncoding, Catalog.UnprovenAscii)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        var direct = TextSite.From(site.Operation);
        List<(TextSite Site, Frame? Frame)> reached = direct is not null
            ? [(direct, null)]
            : [.. LossyEncodingRule.SitesInHelper(inquiry, site.Operation)];
        if (reached is not [var (first, frame), ..] || Loss.KindOf(inquiry, first, frame) is not { } kind)
            yield break;

        var utf8 = new Repair(site, "Use UTF-8", kind == EncodingKind.Latin1 ? Effect.Respells : Effect.Resizes);
        var swap = new Utf8Swap(utf8, kind);
        var isSwapped = direct is not null ? swap.AtBothEnds(direct) : swap.AtOrigin(site.Operation);
        yield return isSwapped ? utf8 : null;

        // With a constant that does not fit, a throwing encoding would always throw.
        if (reached.Any(each => EncodesConstant(inquiry, each.Site, each.Frame)))
            yield break;

        var strict = new Repair(site, $"Throw on characters outside {kind.Describe()}", Effect.KeepsWidth)
        {
            Choice = "Throw",
        };
        var encoding = direct?.Encoding ?? site.Operation;
        yield return strict.ReplaceEncoding(encoding, strict.Throwing(kind, encoding.Syntax)) ? strict : null;
    }

    private static bool EncodesConstant(Inquiry inquiry, TextSite site, Frame? frame) =>
        !site.Decodes && inquiry.TextInto(site, frame).Any(origin => origin.Kind == TextKind.Constant);
}
