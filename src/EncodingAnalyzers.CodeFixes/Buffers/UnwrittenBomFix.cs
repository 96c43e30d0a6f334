using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>
/// Fixes ENCA4007: encodes U+FEFF ahead of the text, which gives the preamble of any Unicode encoding.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnwrittenBomFix))]
[Shared]
public sealed class UnwrittenBomFix() : RepairProvider(Catalog.UnwrittenBom)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (TextSite.From(site.Operation) is not { Input: { } text } writer)
            yield break;
        if (!text.Type.IsString() || writer.Coding?.Call.Arguments.Length > 1)
            yield break;

        // A BOM belongs at the start only, so the call must be the only one of its kind, and run once.
        var writers = site.Operation.Root().Descendants().Count(part => TextSite.From(part) is { Decodes: false });
        if (writers > 1 || site.Operation.EnclosingLoops().Any())
            yield break;
        if (site.Inquiry.OutputOf(writer).Any(destination => IsStreamFromElsewhere(site.Inquiry, destination)))
            yield break;

        var repair = new Repair(site, "Write the byte-order mark") { ChangesStoredValues = true };
        if (text.Syntax.IsPrimary() || IsJoinedFromString(text))
            repair.InsertBefore(text.Syntax, "\"\\uFEFF\" + ");
        else
            repair.Wrap(text.Syntax, "\"\\uFEFF\" + (", ")");
        yield return repair;
    }

    private static bool IsStreamFromElsewhere(Inquiry inquiry, Destination destination) =>
        destination.Use.Call?.Instance is { } stream
        && stream.Type.IsStream()
        && inquiry.Definition(stream).Variable() is not null;

    private static bool IsJoinedFromString(IOperation text) =>
        text.IsConcatenation() && text.ChildOperations.First().WithoutConversions().Type.IsString();
}
