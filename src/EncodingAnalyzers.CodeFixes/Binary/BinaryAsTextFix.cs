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
        if (HasAskedLength(site, binary))
            yield break;
        if (MatchingReaders.Find(site, binary.Kind) is not { } readers)
            yield break;
        if (MatchingWriters.Find(site, binary, hasReaders: readers.Count > 0) is not { } writers)
            yield break;

        foreach (var (spelling, repair) in Alphabets.Offers(site, writers))
        {
            var isWritten = writers.All(writer => Rewrite(repair, spelling, writer));
            var isRead = readers.All(reader => repair.ReadAs(spelling, reader) && ReaderHandlers.Widen(repair, reader));
            yield return isWritten && isRead ? repair : null;
        }
    }

    /// <summary>A caller that asks for a random text of some length means chars.</summary>
    private static bool HasAskedLength(FixSite site, BinaryDecoding binary) =>
        binary.Kind == ByteKind.Random
        && site.Operation.Root()
            .Descendants()
            .OfType<IParameterReferenceOperation>()
            .Any(given => given.Parameter.IsNamedWith(Words.TextLength));

    private static BinaryDecoding? Find(FixSite site)
    {
        if (TextSite.From(site.Operation) is { } decoding)
            return decoding.Coding is { ReturnsResult: false } ? null : site.Inquiry.BinaryAt(decoding);

        // A helper that does more than decode cannot be bypassed.
        return Call.From(site.Operation) is { } call && Coding.WrappedBy(site.Inquiry, call.Method) is not null
            ? BinaryAsTextRule.FindInHelper(site.Inquiry, call)?.Binary
            : null;
    }

    private static bool Rewrite(Repair repair, BinarySpelling spelling, IOperation writer)
    {
        repair.ChangesResultOf(writer);
        if (!repair.WriteAs(spelling, writer))
            return false;

        if (writer.Type is IArrayTypeSymbol)
            repair.InsertAfter(writer.Syntax, ".ToCharArray()");
        return true;
    }
}
