using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4007: encodes U+FEFF ahead of the text, which gives the preamble of any Unicode encoding.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnwrittenBomFix))]
[Shared]
public sealed class UnwrittenBomFix() : RepairProvider(Catalog.UnwrittenBom)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (
            TextSite.From(site.Operation) is not { Input: { } text } writer
            || !text.Type.IsString()
            || writer.Coding?.Call.Arguments.Length > 1
        )
        {
            yield break;
        }

        // A BOM belongs at the start only, so the call must be the only one of its kind, and run once.
        var others = site.Operation.Root().Descendants().Count(part => TextSite.From(part) is { Decodes: false });
        var isWhole = inquiry
            .OutputOf(writer)
            .All(destination =>
                destination.Use.Call?.Instance is not { } stream
                || !stream.Type.IsStream()
                || inquiry.Definition(stream).Variable() is null
            );
        if (others > 1 || site.Operation.EnclosingLoops().Any() || !isWhole)
            yield break;

        var repair = new Repair(site, "Write the byte-order mark") { ChangesStoredValues = true };
        if (
            text.Syntax.IsPrimary()
            || text.IsConcatenation() && text.ChildOperations.First().WithoutConversions().Type.IsString()
        )
        {
            repair.InsertBefore(text.Syntax, "\"\\uFEFF\" + ");
        }
        else
            repair.Wrap(text.Syntax, "\"\\uFEFF\" + (", ")");
        yield return repair;
    }
}
