using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4001: one Decoder or Encoder for all the pieces, as a local ahead of their loop or as an instance field.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PieceDecodedAloneFix))]
[Shared]
public sealed class PieceDecodedAloneFix() : RepairProvider(Catalog.PieceDecodedAlone)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Coding.From(site.Operation) is { } coding)
        {
            var repair = new Repair(site, $"Keep one {(coding.Decodes ? "Decoder" : "Encoder")} across the pieces");
            yield return PieceDecodedAloneRule.Find(site.Inquiry, coding) is { } piece
            && new StatefulCoding(repair, coding, piece).Apply()
                ? repair
                : null;
        }
        else if (
            Call.From(site.Operation) is { Instance: not null } use
            && use.Argument("flush").BooleanConstant() != true
            && PieceDecodedAloneRule.MadePerPiece(site.Inquiry, use) is var (creation, loop)
        )
        {
            yield return loop?.Syntax is StatementSyntax statement && loop.Root() == creation.Root()
                ? Hoist(new(site, "Make it once, ahead of the loop"), use, creation, statement)
                : null;
        }
    }

    private static Repair? Hoist(Repair repair, Call use, IOperation creation, StatementSyntax loop)
    {
        if (!creation.Subject()!.IsPure())
            return null;
        if (use.Instance == creation)
        {
            var name = repair.FreshName(creation.Type!.Name.ToLowerInvariant(), loop);
            repair.InsertStatementBefore(loop, $"var {name} = {creation.Syntax};");
            repair.Replace(creation.Syntax, name);
        }
        else if (
            creation.Syntax.FirstAncestorOrSelf<LocalDeclarationStatementSyntax>() is
            { Declaration.Variables.Count: 1 } declaration
        )
        {
            repair.InsertStatementBefore(loop, declaration.ToString());
            repair.RemoveStatement(declaration);
        }

        return repair;
    }
}
