using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4003 for UTF-8: steps back over continuation bytes, or has the runtime library cut the text.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BytesCutAtLimitFix))]
[Shared]
public sealed class BytesCutAtLimitFix() : RepairProvider(Catalog.BytesCutAtLimit)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (
            BytesCutAtLimitRule.Find(inquiry, site.Operation) is not var (cut, limit, bytes)
            || cut is not { Start: null, IsTail: false }
            || !limit.IsPure()
        )
        {
            yield break;
        }

        if (
            !inquiry.EncodingOf(bytes.Encoding!).IsAlways(EncodingKind.Utf8)
            || cut.Operation.Root() != site.Operation.Root()
        )
        {
            yield break;
        }

        var max = Call.From(limit) is { Name: "Min", Arguments: [var first, var second] }
            ? (first.Value.AsLengthOf() is null ? first.Value : second.Value)
            : limit;
        if (
            site.Compilation.HasRuntimeLibrary()
            && bytes.Text is { Frame: null, Operation: var text }
            && text.Type.IsString()
            && text.IsSimple()
            && cut.Operation.IsWithin(site.Operation)
            && site.Operation.Type.IsString()
            && text.Root() == site.Operation.Root()
            && inquiry
                .Program.AccessesAround(text)
                .Writes(text.Variable() ?? text.Type!)
                .All(write => site.Operation.IsWithin(write.Store) || write.Target is IVariableDeclaratorOperation)
        )
        {
            var library = new Repair(site, "Cut at a character boundary");
            library.ImportExtensions(RuntimeLibrary.UnicodeText, text.Syntax);
            library.Replace(site.Operation.Syntax, $"{text.Syntax}.TruncateUtf8({max.Syntax})");
            library.RemoveIfOnlyReadHere(cut.Sequence);
            yield return library;
        }

        var sequence = cut.Sequence is IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var viewed] }
            ? viewed.Value
            : cut.Sequence;
        if (
            !sequence.IsSimple()
            || cut.Operation.EnclosingStatement()?.Syntax is not StatementSyntax statement
            || cut.Operation.EnclosingFunction() is IAnonymousFunctionOperation
        )
        {
            yield break;
        }

        var repair = new Repair(site, "Cut at a character boundary");
        var (end, source) = (repair.FreshName("end", statement), sequence.Syntax);
        repair.InsertStatementBefore(
            statement,
            $"var {end} = {limit.Syntax};{statement.Separator()}while ({end} > 0 && {end} < {source}.Length && ({source}[{end}] & 0xC0) == 0x80) {end}--;"
        );
        repair.Replace(limit.Syntax, end);
        yield return repair;
    }
}
