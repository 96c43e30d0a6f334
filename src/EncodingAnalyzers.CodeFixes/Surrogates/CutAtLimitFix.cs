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
        if (Call.From(site.Operation) is { Name: "Chunk" } chunks)
            yield return ChunkWithLibrary(new(site, Title), chunks);
        if (Slice.From(site.Operation) is not { } slice || site.Inquiry.LimitOf(slice) is not { } limit)
            yield break;
        if (!slice.Sequence.IsSimple())
            yield break;
        if (!limit.IsPure() && limit.Type?.Name != "Index")
            yield break;
        if (IsLimitInBytes(site.Inquiry, slice, limit))
            yield break;

        if (site.Inquiry.StrideOf(slice) is { } stride)
        {
            yield return StrideCuts.Rewrite(new(site, Title), slice, stride);
            yield break;
        }

        if (RestsOf(site.Inquiry, slice, limit) is { Count: > 0 } rests)
        {
            yield return WithRest(new(site, Title), slice, limit, rests);
            yield break;
        }

        if (site.Compilation.HasRuntimeLibrary())
            yield return WithLibrary(new(site, Title), slice, limit);
        yield return InPlaceCuts.Rewrite(new(site, Title), slice, limit);
    }

    /// <summary>The slices of the same text that start where a head ends.</summary>
    private static List<Slice> RestsOf(Inquiry inquiry, Slice head, IOperation limit)
    {
        if (head is not { Start: null, IsTail: false })
            return [];

        var code = head.Operation.EnclosingFunction().Descendants();
        var slices = code.Select(Slice.From).OfType<Slice>();
        return slices
            .Where(other => inquiry.AreSame(other.Sequence, head.Sequence) && inquiry.AreSame(other.Start, limit))
            .ToList();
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

    private static Repair? WithLibrary(Repair repair, Slice slice, IOperation limit)
    {
        var type = slice.Sequence.Type;
        if (slice is not { Start: null, End: null, IsTail: false } || !slice.Operation.Type.IsSameAs(type))
            return null;
        if (!type.IsString() && !type.Is(Types.ReadOnlySpan))
            return null;

        repair.ImportExtensions(RuntimeLibrary.UnicodeText, slice.Operation.Syntax);
        repair.Replace(slice.Operation.Syntax, $"{slice.Sequence.Syntax}.TruncateChars({Unclamped(limit).Syntax})");
        return repair;
    }

    /// <summary>The library's method needs no clamp to the length.</summary>
    private static IOperation Unclamped(IOperation limit)
    {
        if (Call.From(limit) is not { Name: "Min", Arguments: [var first, var second] })
            return limit;
        if (first.Value.AsLengthOf() is not null)
            return second.Value;
        return second.Value.AsLengthOf() is not null ? first.Value : limit;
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

        repair.ImportExtensions(RuntimeLibrary.UnicodeText, name);
        repair.Replace(name, "ChunkByChars");
        return repair.Unwrap(select.Operation.Syntax, chunks.Operation.Syntax) ? repair : null;
    }

    /// <summary>
    /// The head and the rest must meet at the same place. A head of one char stays, or a loop would never end.
    /// </summary>
    private static Repair? WithRest(Repair repair, Slice head, IOperation limit, List<Slice> rests)
    {
        var earliest = rests.Append(head).OrderBy(slice => slice.Operation.Syntax.SpanStart).First();
        var first = earliest.Operation.EnclosingStatement();
        if (!limit.IsSimple() || first?.Syntax is not (StatementSyntax statement and not IfStatementSyntax))
            return null;
        if (rests.Any(rest => !rest.Operation.IsWithin(first.Parent) || rest.Length is not null))
            return null;

        var around = head.Operation.Ancestors().TakeWhile(parent => parent != first);
        if (around.Any(parent => parent is IConditionalOperation))
            return null;

        var name = repair.FreshName("end", statement);
        var end = PairTests.StepBack(head.Sequence, limit.Syntax.ToString(), limit.IntegerConstant(), 1);
        repair.InsertStatementBefore(statement, $"var {name} = {end};");
        foreach (var position in rests.Select(rest => rest.Start!).Append(limit))
            repair.Replace(position.Syntax, name);
        return repair;
    }
}
