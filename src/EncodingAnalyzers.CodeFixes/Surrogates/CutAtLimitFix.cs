using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Fixes ENCA1004: moves the cut off the middle of a pair, towards the side that stays within the limit.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CutAtLimitFix))]
[Shared]
public sealed class CutAtLimitFix() : RepairProvider(Catalog.CutAtLimit)
{
    private const string Title = "Keep surrogate pairs whole at the cut";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, Title, Effect.Resizes);
        if (Call.From(site.Operation) is { Name: "Chunk" } chunks)
            return [ChunkWithLibrary(repair, chunks)];
        if (Slice.From(site.Operation) is not { } slice || site.Inquiry.LimitOf(slice) is not { } limit)
            return [];
        if (!limit.IsPure() || IsLimitInBytes(site.Inquiry, slice, limit))
            return [];

        return site.Inquiry.StrideOf(slice) is { } stride
            ? [StrideCuts.Rewrite(repair, slice, stride)]
            : [InPlaceCuts.Rewrite(repair, slice, limit)];
    }

    /// <summary>
    /// A cut in chars cannot meet a limit in bytes, which is what the name says, or what the formats with folded lines
    /// have.
    /// </summary>
    private static bool IsLimitInBytes(Inquiry inquiry, Slice slice, IOperation limit)
    {
        var isNamedInBytes = inquiry.Terms(limit).Any(term => term.Variable().IsNamedWith(Words.ByteUnits));
        if (isNamedInBytes && !slice.Operation.EnclosingLoops().Any())
            return true;

        var pieces = inquiry.DestinationsOf(new(slice.Operation)).Select(destination => destination.Use.Operation);
        return pieces.Append(slice.Operation).Any(IsBesideLineFold) || IsFoldedByCaller(inquiry, slice);
    }

    private static bool IsBesideLineFold(IOperation piece)
    {
        var statement = piece.EnclosingStatement() ?? piece;
        return statement.Descendants().Any(part => part.TextConstant() is "\r\n " or "\r\n\t");
    }

    private static bool IsFoldedByCaller(Inquiry inquiry, Slice slice)
    {
        if (slice.Operation.EnclosingSymbol() is not IMethodSymbol helper)
            return false;

        var calls = inquiry.Program.ReferencesTo(helper, inquiry.Cancellation);
        return calls?.Any(call => call.ReceivingCall()?.Argument(0).TextConstant() is "\r\n ") == true;
    }

    /// <summary>Replaces <c>text.Chunk(n).Select(chars => new string(chars))</c>.</summary>
    private static Repair? ChunkWithLibrary(Repair repair, Call chunks)
    {
        if (!repair.Site.Compilation.HasRuntimeLibrary() || chunks.Operation.MemberName() is not { } name)
            return null;
        if (chunks.Operation.ReceivingCall() is not { Name: "Select" } select)
            return null;
        if (select.Argument(1).AsDelegateTarget() is not { } lambda)
            return null;

        var result = new FunctionBody(lambda).SoleExpression;
        if (result is not IObjectCreationOperation { Arguments.Length: 1 } || !result.Type.IsString())
            return null;

        if (Call.From(result)!.Argument(0).WithoutConversions() is not IParameterReferenceOperation)
            return null;

        repair.ChangesResultOf(select.Operation);
        repair.Supersede(name);
        repair.Absorb(lambda);
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, name);
        repair.Replace(name, "ChunkByChars");
        return repair.Unwrap(select.Operation.Syntax, chunks.Operation.Syntax) ? repair : null;
    }
}
