using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>
/// Fixes ENCA3010 for a child process: UTF-8, without a BOM on its input. A native signature is never changed.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnchosenEncodingFix))]
[Shared]
public sealed class UnchosenEncodingFix() : RepairProvider(Catalog.UnchosenEncoding)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (site.Operation is not IPropertyReferenceOperation { Parent: ISimpleAssignmentOperation store } redirection)
            yield break;

        var repair = new Repair(site, "Use UTF-8") { ChangesStoredValues = true };
        var at = store.Syntax;
        var property = UnchosenEncodingRule.EncodingProperty(redirection);
        var setting = $"{property} = {(property == "StandardInputEncoding" ? repair.Utf8NoBom(at) : repair.Utf8(at))}";
        if (at.Parent is InitializerExpressionSyntax)
            repair.InsertBefore(at, $"{setting},{at.Separator()}");
        else if (at.Parent is ExpressionStatementSyntax statement && redirection.Instance?.IsPure() == true)
            repair.InsertStatementAfter(statement, $"{redirection.Instance.Syntax}.{setting};");
        yield return repair;
    }
}
