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
        if (
            site.Operation is ILiteralOperation
            && DeclaredCharsets.InMediaType(site.Operation.TextConstant() ?? "") is { } declared
        )
        {
            yield return EncodingNames.Correct(declared.Value) is { } right
            && repair.ReplaceName(site.Operation, declared, right)
                ? repair
                : null;
            yield break;
        }

        foreach (var name in UnknownEncodingNameRule.UnknownNames(site.Inquiry, site.Operation))
        {
            if (
                EncodingNames.Correct(name.TextConstant()!) is not { } right
                || StringLiteral.From(name) is not { } literal
            )
            {
                yield break;
            }

            literal.Replace(repair, 0, name.TextConstant()!.Length, right);
        }

        yield return repair;
    }
}
