using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3006 where it is clear which encoding the name means.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnknownEncodingNameFix))]
[Shared]
public sealed class UnknownEncodingNameFix() : RepairProvider(Catalog.UnknownEncodingName)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Use the encoding's real name");
        var mediaType = site.Operation is ILiteralOperation ? site.Operation.TextConstant() ?? "" : null;
        if (mediaType is not null && DeclaredCharsets.InMediaType(mediaType) is { } declared)
        {
            if (EncodingNames.Correct(declared.Value) is { } right)
                yield return repair.ReplaceName(site.Operation, declared, right) ? repair : null;
            yield break;
        }

        foreach (var name in UnknownEncodingNameRule.UnknownNames(site.Inquiry, site.Operation))
        {
            if (EncodingNames.Correct(name.TextConstant()!) is not { } right)
                yield break;
            if (StringLiteral.From(name) is not { } literal)
                yield break;

            literal.Replace(repair, 0, name.TextConstant()!.Length, right);
        }

        yield return repair;
    }
}
