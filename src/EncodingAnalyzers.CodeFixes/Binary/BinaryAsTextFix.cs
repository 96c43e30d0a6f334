using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>
/// Fixes ENCA2001 and ENCA2002: writes the bytes as Base64 or hex, and changes the code that reads them back in the
/// same step.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BinaryAsTextFix))]
[Shared]
public sealed class BinaryAsTextFix() : RepairProvider(Catalog.HashAsText, Catalog.BinaryAsText)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (Find(site) is not { IsCertain: true } binary)
            yield break;
        if (MatchingReaders.Find(site.Inquiry, site.Operation, binary.Kind) is not { } readers)
            yield break;

        var base64 = new Repair(site, "Use Base64") { ChangesStoredValues = true };
        yield return Rewrite(base64, BinarySpelling.Base64, readers);

        var hex = new Repair(site, "Use hex") { ChangesStoredValues = true, Choice = "Hex" };
        yield return Rewrite(hex, BinarySpelling.Hex, readers);
    }

    private static BinaryDecoding? Find(FixSite site)
    {
        if (TextSite.From(site.Operation) is { } decoding)
            return decoding.Coding is { ReturnsResult: false } ? null : site.Inquiry.BinaryAt(decoding);

        // A helper that does more than decode cannot be bypassed.
        return Call.From(site.Operation) is { } call && Coding.WrappedBy(site.Inquiry, call.Method) is not null
            ? BinaryAsTextRule.FindInHelper(site.Inquiry, call)?.Binary
            : null;
    }

    private static Repair? Rewrite(Repair repair, BinarySpelling spelling, IReadOnlyList<Call> readers)
    {
        var writer = repair.Site.Operation;
        if (!repair.WriteAs(spelling, writer) || !readers.All(reader => repair.ReadAs(spelling, reader)))
            return null;
        if (writer.Type is IArrayTypeSymbol)
            repair.InsertAfter(writer.Syntax, ".ToCharArray()");
        return repair;
    }
}
