using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2006: gives the hash itself to Base64, where the hex text serves nothing else.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(Base64OfHexFix))]
[Shared]
public sealed class Base64OfHexFix() : RepairProvider(Catalog.Base64OfHex)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (
            Base64OfHexRule.Find(inquiry, site.Operation) is not var (_, digest)
            || Call.From(site.Operation) is not { Arguments: [var argument] }
        )
        {
            yield break;
        }

        if (
            digest.Type?.SpecialType == SpecialType.System_Byte
            && inquiry.SourcesOf(new(digest.WithoutConversions())) is { Items: [var all] }
        )
        {
            digest = all.Value.Operation;
        }

        digest = digest.WithoutConversions();
        if (digest.Root() != site.Operation.Root() || !digest.Type.IsBytes())
            yield break;

        // The locals between the hash and this call are dropped, if each is read only on the way here.
        var repair = new Repair(site, "Take Base64 of the hash") { ChangesStoredValues = true };
        var (accesses, statement) = (inquiry.Program.AccessesAround(digest), site.Operation.EnclosingStatement()!);
        var reached = digest.IsWithin(argument);
        for (
            var holder = argument.Value;
            !reached
                && holder
                    .DescendantsAndSelf()
                    .OfType<ILocalReferenceOperation>()
                    .FirstOrDefault(local => local.Type.IsText() || local.Type.IsBytes())
                    is { } read;

        )
        {
            if (
                accesses.Reads(read.Local).Count != 1
                || accesses.Writes(read.Local) is not [{ Assigned: { } value } write]
                || statement.Parent is not IBlockOperation block
            )
            {
                break;
            }

            if (
                block.Operations.ElementAtOrDefault(block.Operations.IndexOf(statement) - 1)
                    is not {
                        Syntax: LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } declaration
                    } previous
                || !write.Target.IsWithin(previous)
            )
            {
                break;
            }

            repair.RemoveStatement(declaration);
            (holder, statement, reached) = (value, previous, digest.IsWithin(value));
        }

        repair.Replace(argument.Value.Syntax, digest.Syntax.ToString());
        yield return reached
        || (digest.IsSimple() && digest.Variable() is { } variable && accesses.Writes(variable).Count <= 1)
            ? repair
            : null;
    }
}
