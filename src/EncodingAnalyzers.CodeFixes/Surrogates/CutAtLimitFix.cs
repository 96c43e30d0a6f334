using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1004: moves the cut off the middle of a pair, towards the side that stays within the limit.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CutAtLimitFix))]
[Shared]
public sealed class CutAtLimitFix() : RepairProvider(Catalog.CutAtLimit)
{
    private const string Title = "Keep surrogate pairs whole at the cut";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Call.From(site.Operation) is { Name: "Chunk" } chunks)
            yield return ChunkWithLibrary(new(site, Title), chunks);
        if (
            Slice.From(site.Operation) is not { } slice
            || site.Inquiry.LimitOf(slice) is not { } limit
            || !slice.Sequence.IsSimple()
            || !limit.IsPure() && limit.Type?.Name != "Index"
        )
        {
            yield break;
        }

        if (IsLimitInBytes(site.Inquiry, slice, limit))
            yield break;

        if (site.Inquiry.StrideOf(slice) is { } stride)
        {
            yield return StrideCuts.Rewrite(new(site, Title), slice, stride);
            yield break;
        }

        var rests = slice
            .Operation.EnclosingFunction()
            .Descendants()
            .Select(Slice.From)
            .OfType<Slice>()
            .Where(other =>
                slice is { Start: null, IsTail: false }
                && site.Inquiry.AreSame(other.Sequence, slice.Sequence)
                && site.Inquiry.AreSame(other.Start, limit)
            )
            .ToList();
        if (rests.Count > 0)
        {
            yield return WithRest(new(site, Title), slice, limit, rests);
            yield break;
        }

        if (site.Compilation.HasRuntimeLibrary())
            yield return WithLibrary(new(site, Title), slice, limit);
        yield return InPlace(new(site, Title), slice, limit);
    }

    /// <summary>A cut in chars cannot meet a limit in bytes, which is what the name says, or what the formats with folded lines have.</summary>
    private static bool IsLimitInBytes(Inquiry inquiry, Slice slice, IOperation limit) =>
        (
            inquiry.Terms(limit).Any(term => term.Variable().IsNamedWith(Words.ByteUnits))
            && !slice.Operation.EnclosingLoops().Any()
        )
        || inquiry
            .DestinationsOf(new(slice.Operation))
            .Select(destination => destination.Use.Operation)
            .Append(slice.Operation)
            .Any(piece =>
                (piece.EnclosingStatement() ?? piece)
                    .Descendants()
                    .Any(part => part.TextConstant() is "\r\n " or "\r\n\t")
            )
        || (
            slice.Operation.EnclosingSymbol() is IMethodSymbol helper
            && inquiry
                .Program.ReferencesTo(helper, inquiry.Cancellation)
                ?.Any(call => call.ReceivingCall()?.Argument(0).TextConstant() is "\r\n ") == true
        );

    private static Repair? WithLibrary(Repair repair, Slice slice, IOperation limit)
    {
        if (
            slice is not { Start: null, End: null, IsTail: false }
            || !slice.Operation.Type.IsSameAs(slice.Sequence.Type)
            || !(slice.Sequence.Type.IsString() || slice.Sequence.Type.Is(Types.ReadOnlySpan))
        )
        {
            return null;
        }

        // The library's method needs no clamp to the length.
        var max = Call.From(limit) is { Name: "Min", Arguments: [var first, var second] }
            ? first.Value.AsLengthOf() is null
                ? second.Value.AsLengthOf() is null
                    ? limit
                    : first.Value
                : second.Value
            : limit;
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, slice.Operation.Syntax);
        repair.Replace(slice.Operation.Syntax, $"{slice.Sequence.Syntax}.TruncateChars({max.Syntax})");
        return repair;
    }

    /// <summary>Replaces <c>text.Chunk(n).Select(chars => new string(chars))</c>.</summary>
    private static Repair? ChunkWithLibrary(Repair repair, Call chunks)
    {
        if (
            !repair.Site.Compilation.HasRuntimeLibrary()
            || chunks.Operation.ReceivingCall() is not { Name: "Select" } select
            || chunks.Operation.MemberName() is not { } name
        )
        {
            return null;
        }

        if (
            select.Argument(1).AsDelegateTarget() is not { } lambda
            || new FunctionBody(lambda).SoleExpression is not IObjectCreationOperation { Arguments.Length: 1 } text
            || !text.Type.IsString()
        )
        {
            return null;
        }

        repair.ImportExtensions(RuntimeLibrary.UnicodeText, name);
        repair.Replace(name, "ChunkByChars");
        return repair.Unwrap(select.Operation.Syntax, chunks.Operation.Syntax) ? repair : null;
    }

    private static Repair? InPlace(Repair repair, Slice slice, IOperation limit)
    {
        var text = slice.Sequence;
        var isTake = slice.Operation.Member()?.Name is "Take" or "TakeLast";
        if (isTake && !text.Type.IsString())
            return null;
        if (limit is IUnaryOperation { Operand: var dropped })
        {
            repair.ReplaceLoosely(
                dropped.Syntax,
                $"{text.Syntax}.Length > 1 && {PairTests.Before(text, $"{text.Syntax}.Length - 1")} ? 2 : 1"
            );
            return repair;
        }

        var position = Name(repair, slice, limit, out var declaration);
        var adjusted = (slice.IsTail, slice.Start) switch
        {
            (true, _) =>
                $"{position} < {text.Syntax}.Length && {PairTests.Before(text, $"{text.Syntax}.Length - {position}")} ? {PairTests.Less(position)} : {position}",
            (_, not null) => $"{position} > 0 && {PairTests.Before(text, position)} ? {position} + 1 : {position}",
            _ =>
                $"{(isTake ? $"{text.Syntax}.Length > {position} && " : "")}{PairTests.StepBack(text, position, limit.IntegerConstant(), 0)}",
        };
        repair.ReplaceLoosely(limit.Syntax, declaration + adjusted);
        if (Call.From(slice.Operation) is not { Name: "Remove", Arguments: [_, var count] })
            return slice.Start is null || slice.Length is null ? repair : Shorten(repair, slice);

        // Setting the length says the same as removing the rest, and needs the position once.
        repair.Replace(
            slice.Operation.Syntax.SyntaxTree,
            TextSpan.FromBounds(slice.Operation.MemberName()!.SpanStart, limit.Syntax.SpanStart),
            "Length = "
        );
        repair.Replace(
            count.Syntax.SyntaxTree,
            TextSpan.FromBounds(limit.Syntax.Span.End, slice.Operation.Syntax.Span.End),
            ""
        );
        return slice.Operation.Parent is IExpressionStatementOperation ? repair : null;
    }

    /// <summary>A tail whose start moves on runs to the end without being told its length.</summary>
    private static Repair? Shorten(Repair repair, Slice slice)
    {
        if (
            slice.Operation.ArgumentList() is not { Arguments: [var start, var length] }
            || slice.Start is not IBinaryOperation from
            || !Shapes.HasSameShape(from.RightOperand, slice.Length!)
        )
        {
            return null;
        }

        repair.Replace(start.SyntaxTree, TextSpan.FromBounds(start.Span.End, length.Span.End), "");
        return repair;
    }

    /// <summary>A short spelling of the position: itself, a new local ahead of the statement, or else a pattern variable.</summary>
    private static string Name(Repair repair, Slice slice, IOperation limit, out string declaration)
    {
        declaration = "";
        if (limit.IsSimple())
            return limit.Syntax.ToString();

        var name = repair.FreshName(
            slice.Start is null && !slice.IsTail ? "end"
                : slice.IsTail ? "count"
                : "start",
            limit.Syntax
        );
        var isUnconditional = !limit
            .Ancestors()
            .TakeWhile(parent => parent.Syntax is not StatementSyntax)
            .Any(parent =>
                parent
                    is IConditionalOperation
                        or ICoalesceOperation
                        or IConditionalAccessOperation
                        or ISwitchExpressionOperation
                        or IAnonymousFunctionOperation
                || parent.Type.IsBoolean()
            );
        if (
            isUnconditional
            && limit.Syntax.FirstAncestorOrSelf<StatementSyntax>()
                is { } statement
                    and (
                        ReturnStatementSyntax
                        or ExpressionStatementSyntax
                        or LocalDeclarationStatementSyntax
                        or YieldStatementSyntax
                    )
        )
        {
            repair.InsertStatementBefore(statement, $"var {name} = {limit.Syntax};");
        }
        else
        {
            declaration =
                $"{(limit.Syntax is ConditionalExpressionSyntax ? $"({limit.Syntax})" : limit.Syntax)} is var {name} && ";
        }

        return name;
    }

    /// <summary>The head and the rest must meet at the same place. A head of one char stays, or a loop would never end.</summary>
    private static Repair? WithRest(Repair repair, Slice head, IOperation limit, List<Slice> rests)
    {
        var first = rests
            .Append(head)
            .OrderBy(slice => slice.Operation.Syntax.SpanStart)
            .First()
            .Operation.EnclosingStatement();
        if (
            !limit.IsSimple()
            || first?.Syntax is not (StatementSyntax statement and not IfStatementSyntax)
            || rests.Any(rest => !rest.Operation.IsWithin(first.Parent) || rest.Length is not null)
        )
        {
            return null;
        }

        var name = repair.FreshName("end", statement);
        repair.InsertStatementBefore(
            statement,
            $"var {name} = {PairTests.StepBack(head.Sequence, limit.Syntax.ToString(), limit.IntegerConstant(), 1)};"
        );
        foreach (var position in rests.Select(rest => rest.Start!).Append(limit))
            repair.Replace(position.Syntax, name);
        return head
            .Operation.Ancestors()
            .TakeWhile(parent => parent != first)
            .Any(parent => parent is IConditionalOperation)
            ? null
            : repair;
    }
}
