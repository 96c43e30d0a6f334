using System.Composition;
using EncodingAnalyzers.CodeFixes.Charset;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4005: a read that knows about the BOM, or an ordinal test for it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(KeptBomFix))]
[Shared]
public sealed class KeptBomFix() : RepairProvider(Catalog.KeptBom)
{
    internal static void TrimBom(Repair repair, Coding decoding) =>
        repair.InsertAfter(decoding.Operation.Syntax, @".TrimStart('\uFEFF')");

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Call.From(site.Operation) is not { } call || call.Argument(0) is not { } input)
            yield break;
        if (call.Name is "StartsWith" or "IndexOf")
        {
            var ordinal = new Repair(site, "Compare ordinally");
            var comparison = $"{ordinal.Type("System.StringComparison", input.Syntax)}.Ordinal";
            if (call.Argument("comparisonType") is { } culture)
                ordinal.Replace(culture.Syntax, comparison);
            else
                ordinal.InsertAfter(call.Operation.ArgumentList()!.Arguments.Last(), $", {comparison}");
            yield return ordinal;
            yield break;
        }

        var decoding = Coding.From(call.Operation);
        if (
            Call.From(input.WithoutConversions()) is { Name: "ReadAllBytes", Arguments: [var path] } read
            && read.Operation.MemberName() is { } name
            && decoding?.Encoding.IsPure() != false
            && !call.IsConstructor
        )
        {
            var text = new Repair(site, "Read the file as text");
            text.Replace(name, "ReadAllText");
            text.InsertAfter(path.Syntax, $", {decoding?.Encoding.Syntax.ToString() ?? text.Utf8(path.Syntax)}");
            yield return decoding is null || text.Unwrap(call.Operation.Syntax, read.Operation.Syntax) ? text : null;
        }

        var trimmed = new Repair(site, "Drop the byte-order mark");
        if (decoding is not null)
            TrimBom(trimmed, decoding);
        else
            trimmed.Wrap(input.Syntax, $"{trimmed.Utf8(input.Syntax)}.GetString(", @").TrimStart('\uFEFF')");
        yield return trimmed;
    }
}
