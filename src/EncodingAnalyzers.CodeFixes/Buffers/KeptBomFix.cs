using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4005: drops the BOM from the text or the bytes, or tests for it ordinally.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(KeptBomFix))]
[Shared]
public sealed class KeptBomFix() : RepairProvider(Catalog.KeptBom)
{
    private const string DropTitle = "Drop the byte-order mark";

    internal static void TrimBom(Repair repair, Coding decoding) =>
        repair.InsertAfter(decoding.Operation.Syntax, @".TrimStart('\uFEFF')");

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Call.From(site.Operation) is not { } call || call.Argument(0) is not { } input)
            yield break;
        if (call.Name is "StartsWith" or "IndexOf")
        {
            yield return CompareOrdinally(new(site, "Compare ordinally", Effect.KeepsWidth), call, input);
            yield break;
        }

        if (Coding.From(call.Operation) is not { } decoding)
        {
            yield return SkipInBytes(new(site, DropTitle, Effect.KeepsWidth), input);
            yield break;
        }

        if (Offsets.AreTakenFrom(site, decoding.Operation) || IsSavedAgain(site))
            yield break;

        var repair = new Repair(site, DropTitle, Effect.Resizes);
        TrimBom(repair, decoding);
        yield return repair;
    }

    /// <summary>The mark goes through the text and back into a file, which would lose it.</summary>
    private static bool IsSavedAgain(FixSite site)
    {
        var uses = Spread.OfContent(site.Solution, site.Operation).Places.Select(place => new Use(new(place)));
        return uses.Any(use => site.Solution.About(use.Operation).SinkAt(use) is Sink.Encoded or Sink.Written);
    }

    private static Repair CompareOrdinally(Repair repair, Call call, IOperation input)
    {
        var comparison = $"{repair.Type("System.StringComparison", input.Syntax)}.Ordinal";
        var culture = call.Argument("comparisonType");
        repair.Drop(culture);
        if (culture is not null)
            repair.Replace(culture.Syntax, comparison);
        else
            repair.InsertAfter(call.Operation.ArgumentList()!.Arguments.Last(), $", {comparison}");
        return repair;
    }

    /// <summary>The parser still gets bytes, and so still refuses those that are not UTF-8.</summary>
    private static Repair? SkipInBytes(Repair repair, IOperation input)
    {
        if (input.WithoutConversions().Type is not IArrayTypeSymbol)
            return null;

        repair.ImportExtensions("System.Linq.Enumerable", input.Syntax);
        var helper = new HelperMethod(
            "WithoutBom",
            "private static byte[] WithoutBom(byte[] bytes)",
            "{",
            "    var hasBom = bytes.Length >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF;",
            "    return hasBom ? bytes.Skip(3).ToArray() : bytes;",
            "}"
        );
        repair.Wrap(input.Syntax, $"{helper.NameAt(repair, input.Syntax)}(", ")");
        return repair;
    }
}
