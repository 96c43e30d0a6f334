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
        var repair = new Repair(site, "Use the encoding's real name", Effect.KeepsWidth);
        var mediaType = site.Operation is ILiteralOperation ? site.Operation.TextConstant() ?? "" : null;
        if (mediaType is not null && DeclaredCharsets.InMediaType(mediaType) is { } declared)
        {
            if (EncodingNames.Correct(declared.Value) is { } right)
                yield return repair.ReplaceName(site.Operation, declared, right) ? repair : null;
            yield break;
        }

        if (Handlers.Catch(site, site.Operation))
            yield break;

        foreach (var name in UnknownEncodingNameRule.UnknownNames(site.Inquiry, site.Operation))
        {
            if (EncodingNames.Correct(name.TextConstant()!) is not { } right)
                yield break;
            if (StringLiteral.From(name) is not { } literal)
                yield break;

            if (literal.IsOnlyUsed(site.Solution, LooksUpEncoding))
                literal.Replace(repair, 0, name.TextConstant()!.Length, right);
            else if (!NameHere(repair, name, right))
                yield break;
        }

        yield return repair;
    }

    private static bool LooksUpEncoding(Use use) =>
        (use.Consumer is IAssignmentOperation store ? store.Target : use.Consumer).Uses(Apis.EncodingNameTakers);

    /// <summary>A constant that other code needs as it is, as a database needs <c>utf8</c>, is left out of the lookup.</summary>
    private static bool NameHere(Repair repair, IOperation name, string right)
    {
        var lookup = repair.Site.Operation;
        var given = Call.From(lookup)?.Argument(0) ?? Write.To(lookup)?.Assigned;
        if (given is null || given.TextConstant() != name.TextConstant())
            return false;

        repair.Drop(given);
        repair.Replace(given.Syntax, $"\"{right}\"");
        return true;
    }
}
