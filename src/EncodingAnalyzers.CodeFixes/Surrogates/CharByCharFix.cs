using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Fixes ENCA1001: walks the text by Rune or, where that cannot be done, by index with a step over pairs.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CharByCharFix))]
[Shared]
public sealed class CharByCharFix() : RepairProvider(Catalog.CharByChar)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site) =>
        WalkRepairs.ForQuestions(site, CharResults.FaultyWalks(site.Inquiry, site.Operation));
}
