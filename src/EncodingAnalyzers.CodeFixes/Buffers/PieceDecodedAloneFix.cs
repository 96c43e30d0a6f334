using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>
/// Fixes ENCA4001: one Decoder or Encoder for all the pieces, as a local ahead of their loop or as an instance field.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PieceDecodedAloneFix))]
[Shared]
public sealed class PieceDecodedAloneFix() : RepairProvider(Catalog.PieceDecodedAlone)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        yield return Coding.From(site.Operation) is { } coding ? KeepState(site, coding) : MakeOnce(site);
    }

    private static Repair? KeepState(FixSite site, Coding coding)
    {
        if (PieceDecodedAloneRule.Find(site.Inquiry, coding) is not { } piece)
            return null;

        var repair = new Repair(
            site,
            $"Keep one {(coding.Decodes ? "Decoder" : "Encoder")} across the pieces",
            Effect.Resizes
        );
        return new StatefulCoding(repair, coding, piece).Apply() ? repair : null;
    }

    private static Repair? MakeOnce(FixSite site)
    {
        if (Call.From(site.Operation) is not { Instance: not null } use)
            return null;
        if (use.Argument("flush").BooleanConstant() == true)
            return null;
        if (PieceDecodedAloneRule.MadePerPiece(site.Inquiry, use) is not var (creation, loop))
            return null;
        if (loop?.Syntax is not StatementSyntax statement || loop.Root() != creation.Root())
            return null;

        var repair = new Repair(site, "Make it once, ahead of the loop", Effect.KeepsWidth);
        var reads = loop.Descendants().Where(part => part.MovesStream());
        return reads.All(read => loop.ReadsOneStream(repair, read)) ? Hoist(repair, use, creation, statement) : null;
    }

    private static Repair? Hoist(Repair repair, Call use, IOperation creation, StatementSyntax loop)
    {
        repair.Move(creation.Subject()!, loop);
        repair.Supersede(creation);
        if (use.Instance == creation)
        {
            var name = repair.FreshName(creation.Type!.Name.ToLowerInvariant(), loop);
            repair.InsertStatementBefore(loop, $"var {name} = {creation.Syntax};");
            repair.Replace(creation.Syntax, name);
            return repair;
        }

        var declaration = creation.Syntax.FirstAncestorOrSelf<LocalDeclarationStatementSyntax>();
        if (declaration is { Declaration.Variables.Count: 1 })
        {
            repair.InsertStatementBefore(loop, declaration.ToString());
            repair.RemoveStatement(declaration);
        }

        return repair;
    }
}
