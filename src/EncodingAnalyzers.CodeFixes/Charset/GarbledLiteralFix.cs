using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3007 where no byte was lost: the text that the literal was before it was garbled.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(GarbledLiteralFix))]
[Shared]
public sealed class GarbledLiteralFix() : RepairProvider(Catalog.GarbledLiteral)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (GarbledLiteralRule.RepairedSource(site.Operation) is not { } repaired || repaired.Contains('\uFFFD'))
            yield break;

        var repair = new Repair(site, "Undo the garbling") { ChangesStoredValues = true };
        repair.Replace(site.Operation.Syntax, repaired);
        yield return repair;
    }
}
