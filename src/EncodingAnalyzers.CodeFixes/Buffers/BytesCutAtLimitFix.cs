using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>
/// Fixes ENCA4003 for UTF-8: steps back over continuation bytes, or has the runtime library cut the text.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BytesCutAtLimitFix))]
[Shared]
public sealed class BytesCutAtLimitFix() : RepairProvider(Catalog.BytesCutAtLimit)
{
    private const string Title = "Cut at a character boundary";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (BytesCutAtLimitRule.Find(inquiry, site.Operation) is not var (cut, limit, bytes))
            yield break;
        if (cut is not { Start: null, IsTail: false } || !limit.IsPure())
            yield break;
        if (!inquiry.EncodingOf(bytes.Encoding!).IsAlways(EncodingKind.Utf8))
            yield break;
        if (cut.Operation.Root() != site.Operation.Root())
            yield break;

        if (site.Compilation.HasRuntimeLibrary())
            yield return WithLibrary(new(site, Title), cut, limit, bytes);
        yield return StepBack(new(site, Title), cut, limit);
    }

    private static Repair? WithLibrary(Repair repair, Slice cut, IOperation limit, ByteOrigin bytes)
    {
        var decoding = repair.Site.Operation;
        if (bytes.Text is not { Frame: null, Operation: var text })
            return null;
        if (!text.Type.IsString() || !text.IsSimple())
            return null;
        if (!cut.Operation.IsWithin(decoding) || !decoding.Type.IsString())
            return null;
        if (text.Root() != decoding.Root() || IsReassignedElsewhere(repair.Site, text))
            return null;

        repair.ImportExtensions(RuntimeLibrary.UnicodeText, text.Syntax);
        repair.Replace(decoding.Syntax, $"{text.Syntax}.TruncateUtf8({Unclamped(limit).Syntax})");
        repair.RemoveIfOnlyReadHere(cut.Sequence);
        return repair;
    }

    private static bool IsReassignedElsewhere(FixSite site, IOperation text)
    {
        var writes = site.Inquiry.Program.AccessesAround(text).Writes(text.Variable() ?? text.Type!);
        return !writes.All(write =>
            site.Operation.IsWithin(write.Store) || write.Target is IVariableDeclaratorOperation
        );
    }

    /// <summary>The library's method needs no clamp to the length.</summary>
    private static IOperation Unclamped(IOperation limit)
    {
        if (Call.From(limit) is not { Name: "Min", Arguments: [var first, var second] })
            return limit;
        return first.Value.AsLengthOf() is null ? first.Value : second.Value;
    }

    private static Repair? StepBack(Repair repair, Slice cut, IOperation limit)
    {
        var sequence = cut.Sequence is IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var viewed] }
            ? viewed.Value
            : cut.Sequence;
        if (!sequence.IsSimple() || cut.Operation.EnclosingStatement()?.Syntax is not StatementSyntax statement)
            return null;
        if (cut.Operation.EnclosingFunction() is IAnonymousFunctionOperation)
            return null;

        var end = repair.FreshName("end", statement);
        var source = sequence.Syntax;
        var loop = $"while ({end} > 0 && {end} < {source}.Length && ({source}[{end}] & 0xC0) == 0x80) {end}--;";
        repair.InsertStatementBefore(statement, $"var {end} = {limit.Syntax};{statement.Separator()}{loop}");
        repair.Replace(limit.Syntax, end);
        return repair;
    }
}
