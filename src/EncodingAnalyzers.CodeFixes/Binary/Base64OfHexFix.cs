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

        var repair = new Repair(site, "Take Base64 of the hash", Effect.Respells);
        if (!AbsorbSpelling(repair, argument.Value, digest))
            yield break;

        // Code that decodes the Base64 expects hex digits in it.
        repair.HasEnds(site.Solution.Neighbours(digest).Where(part => Call.From(part)?.Name == "FromBase64String"));
        var accesses = inquiry.Program.AccessesAround(digest);
        var isInlined = digest.IsWithin(argument) || DropLocals(repair, accesses, argument.Value, digest);
        repair.Replace(argument.Value.Syntax, repair.Move(digest, argument.Syntax));
        if (isInlined || digest.IsSimple())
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

    /// <summary>Whether all between the hash and the call only spells it: nothing is cut off or added.</summary>
    private static bool AbsorbSpelling(Repair repair, IOperation value, IOperation digest)
    {
        repair.Absorb(value);
        var step = repair.Site.Inquiry.Definition(value);
        if (value.WithoutConversions() == digest || step == digest)
            return true;
        if (Call.From(step) is { Name: "ToString", Arguments.Length: 0, Instance: ILocalReferenceOperation builder })
            return RemoveBuilder(repair, builder, digest);
        if (Call.From(step) is not { } call || call.Method.IsInSource() || !OnlySpells(call))
            return false;

        repair.Absorb(step);
        var input = Coding.From(step)?.Input ?? (call.Name == "Join" ? call.Argument(1) : call.Subject);
        return input is not null && AbsorbSpelling(repair, input, digest);
    }

    /// <summary>Removes a builder, and the loop that does nothing but append each byte of the hash to it.</summary>
    private static bool RemoveBuilder(Repair repair, ILocalReferenceOperation builder, IOperation digest)
    {
        var accesses = repair.Site.Inquiry.Program.AccessesAround(builder);
        if (accesses.Reads(builder.Local) is not [var appended, _] || accesses.Writes(builder.Local) is not [var made])
            return false;
        if (appended.EnclosingLoops().FirstOrDefault() is not IForEachLoopOperation loop)
            return false;
        if (!digest.IsWithin(loop.Collection))
            return false;

        var body = loop.Body is IBlockOperation { Operations: [var only] } ? only : loop.Body;
        if (body is not IExpressionStatementOperation || made.Store.EnclosingStatement() is not { } declaration)
            return false;

        foreach (var statement in new[] { declaration, loop })
        {
            repair.Absorb(statement);
            repair.RemoveStatement((StatementSyntax)statement.Syntax);
        }

        return declaration.Syntax is LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 };
    }

    private static bool OnlySpells(Call call) =>
        call.Name switch
        {
            "Replace" => call.Argument(0).TextConstant() is "-" && IsEmpty(call.Argument(1)),
            "Join" => IsEmpty(call.Argument(0)),
            "Select" => true,
            "GetBytes" or "Concat" or "ToArray" => call.Arguments.Length == 1,
            _ => call.Is(Apis.ChangeCase) || (call.Is(Apis.BytesToHex) && call.Arguments.Length == 1),
        };

    private static bool IsEmpty(IOperation? text) => text.TextConstant() is "" || text.Uses(Apis.AnyEmpty);
}
