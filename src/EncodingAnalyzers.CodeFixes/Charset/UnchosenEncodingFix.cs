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

        // With an encoding and no redirection, the process refuses to start.
        var stores = site.Solution.Named(redirection.Property.Name).Select(Write.To).OfType<Write>();
        if (stores.Any(other => other.Assigned.BooleanConstant() != true && MayUndo(other, redirection)))
            yield break;

        var repair = new Repair(site, "Use UTF-8", Effect.Respells);
        var at = store.Syntax;
        var property = UnchosenEncodingRule.EncodingProperty(redirection);
        var setting = $"{property} = {(property == "StandardInputEncoding" ? repair.Utf8NoBom(at) : repair.Utf8(at))}";
        if (at.Parent is InitializerExpressionSyntax)
            repair.InsertBefore(at, $"{setting},{at.Separator()}");
        else if (at.Parent is ExpressionStatementSyntax statement && IsSetUpHere(site.Inquiry, redirection))
            repair.InsertStatementAfter(statement, $"{redirection.Instance!.Syntax}.{setting};");
        yield return repair;
    }

    /// <summary>A setting in the initializer of another object is no concern of this one.</summary>
    private static bool MayUndo(Write other, IOperation redirection) =>
        other.Store.Parent is not IObjectOrCollectionInitializerOperation
        || other.Store.Parent == redirection.Parent!.Parent;

    /// <summary>Code that had the settings earlier may have chosen an encoding, which a later line would override.</summary>
    private static bool IsSetUpHere(Inquiry inquiry, IPropertyReferenceOperation redirection)
    {
        var owner = redirection.Instance?.DescendantsAndSelf().LastOrDefault(part => part.Variable() is not null);
        if (owner is not ILocalReferenceOperation local || inquiry.Definition(local) is not IObjectCreationOperation)
            return false;

        var earlier = inquiry
            .Program.AccessesAround(local)
            .Reads(local.Local)
            .Where(read => ExecutionOrder.MayRunBefore(read, redirection));
        return redirection.Instance!.IsPure() && !earlier.Any(IsHandedOn);
    }

    private static bool IsHandedOn(IOperation read) =>
        (
            read.Parent is IPropertyReferenceOperation { Property.Name: "StartInfo" } settings ? settings : read
        ).ReceivingCall()
            is not null;
}
