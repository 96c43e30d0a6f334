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

        if (Spread.OfContent(site.Solution, site.Operation).Places.Any(place => IsSought(site, place)))
            yield break;

        var repair = new Repair(site, "Undo the garbling", Effect.Respells);
        repair.Supersede(site.Operation);
        repair.Replace(site.Operation.Syntax, repaired);
        yield return repair;
    }

    /// <summary>Text that is looked for may be garbled on purpose, since the data is.</summary>
    private static bool IsSought(FixSite site, IOperation place)
    {
        var use = new Use(new(place));
        if (use.Consumer is IPatternOperation or ICaseClauseOperation || use.Parameter.Is(Parameters.Sought))
            return true;

        return site.Solution.About(place).SinkAt(use) is Sink.Compared or Sink.Searched;
    }
}
