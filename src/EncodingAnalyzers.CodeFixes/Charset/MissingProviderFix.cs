using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3011: asks the provider itself, which needs no registration.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingProviderFix))]
[Shared]
public sealed class MissingProviderFix() : RepairProvider(Catalog.MissingProvider)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Call.From(site.Operation) is not { } lookup || Handlers.Catch(site, site.Operation))
            yield break;

        // The provider gives null for the encodings that are built in.
        if (!MissingProviderRule.NeedsProvider(site.Inquiry, lookup).All(needs => needs == true))
            yield break;

        var repair = new Repair(site, "Get the code page from its provider", Effect.KeepsWidth);
        var at = lookup.Operation.Syntax;
        if (site.Inquiry.Program.ModelOf(at.SyntaxTree).GetNullableContext(at.SpanStart).WarningsEnabled())
            repair.InsertAfter(at, "!");

        var provider = repair.Type("System.Text.CodePagesEncodingProvider", at);
        yield return repair.RedirectCall(lookup, $"{provider}.Instance.GetEncoding") ? repair : null;
    }
}
