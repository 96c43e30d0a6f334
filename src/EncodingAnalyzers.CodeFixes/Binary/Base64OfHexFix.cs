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
        if (Base64OfHexRule.Find(inquiry, site.Operation) is not var (_, found))
            yield break;
        if (Call.From(site.Operation) is not { Arguments: [var argument] })
            yield break;

        var digest = WholeDigest(inquiry, found);
        if (digest.Root() != site.Operation.Root() || !digest.Type.IsBytes())
            yield break;

        var repair = new Repair(site, "Take Base64 of the hash") { ChangesStoredValues = true };
        var accesses = inquiry.Program.AccessesAround(digest);
        var isInlined = digest.IsWithin(argument) || DropLocals(repair, accesses, argument.Value, digest);
        repair.Replace(argument.Value.Syntax, digest.Syntax.ToString());
        if (isInlined || IsSteadyVariable(accesses, digest))
            yield return repair;
    }

    /// <summary>The hash, also where the hex was made from one of its bytes at a time.</summary>
    private static IOperation WholeDigest(Inquiry inquiry, IOperation digest)
    {
        var bare = digest.WithoutConversions();
        var isOneByte = digest.Type?.SpecialType == SpecialType.System_Byte;
        if (isOneByte && inquiry.SourcesOf(new(bare)) is { Items: [var all] })
            return all.Value.Operation.WithoutConversions();
        return bare;
    }

    /// <summary>
    /// Drops the locals between the hash and the call, if each is read only on the way there. True when the hash itself
    /// was in one of them.
    /// </summary>
    private static bool DropLocals(Repair repair, VariableAccesses accesses, IOperation holder, IOperation digest)
    {
        var statement = repair.Site.Operation.EnclosingStatement()!;
        while (FirstLocalIn(holder) is { } local)
        {
            if (accesses.Reads(local).Count != 1 || accesses.Writes(local) is not [{ Assigned: { } value } write])
                return false;
            if (StatementBefore(statement) is not { Syntax: LocalDeclarationStatementSyntax syntax } previous)
                return false;
            if (syntax.Declaration.Variables.Count != 1 || !write.Target.IsWithin(previous))
                return false;

            repair.RemoveStatement(syntax);
            if (digest.IsWithin(value))
                return true;

            holder = value;
            statement = previous;
        }

        return false;
    }

    private static ILocalSymbol? FirstLocalIn(IOperation holder)
    {
        var reads = holder.DescendantsAndSelf().OfType<ILocalReferenceOperation>();
        return reads.FirstOrDefault(read => read.Type.IsText() || read.Type.IsBytes())?.Local;
    }

    private static IOperation? StatementBefore(IOperation statement) =>
        statement.Parent is IBlockOperation block
            ? block.Operations.ElementAtOrDefault(block.Operations.IndexOf(statement) - 1)
            : null;

    private static bool IsSteadyVariable(VariableAccesses accesses, IOperation digest) =>
        digest.IsSimple() && digest.Variable() is { } variable && accesses.Writes(variable).Count <= 1;
}
