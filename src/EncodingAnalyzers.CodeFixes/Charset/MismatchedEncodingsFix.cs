using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3004: one encoding at both ends, the one of the two that can hold all text.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MismatchedEncodingsFix))]
[Shared]
public sealed class MismatchedEncodingsFix() : RepairProvider(Catalog.MismatchedEncodings)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (TextSite.From(site.Operation) is not { } reader)
            yield break;
        if (MismatchedEncodingsRule.Find(site.Inquiry, reader) is not var (bytes, written, read))
            yield break;

        if (!site.Inquiry.BytesInto(reader).All(origin => IsWrittenAs(site, origin, written)))
            yield break;

        if (written.Kind.IsUnicode() || !read.Kind.IsUnicode())
            yield return ChangeReader(site, reader, written);
        else
            yield return ChangeWriter(site, bytes, read);
    }

    /// <summary>One edit suits the reader only if its writers agree with each other.</summary>
    private static bool IsWrittenAs(FixSite site, ByteOrigin bytes, EncodingInfo encoding) =>
        site.Inquiry.WrittenAs(bytes) is not { } other || other.WebName() == encoding.WebName();

    private static Repair? ChangeReader(FixSite site, TextSite reader, EncodingInfo written)
    {
        if (ReadsPart(site.Inquiry, reader))
            return null;

        var repair = new Repair(site, "Decode with the encoding that was used to encode", Effect.Resizes);
        if (Spell(repair, written, reader.Encoding.Syntax) is not { } same || written.Kind == EncodingKind.Latin1)
            return null;
        return repair.ReplaceEncoding(reader.Encoding, same) ? repair : null;
    }

    /// <summary>The bounds of a part were worked out for the encoding that reads it now.</summary>
    private static bool ReadsPart(Inquiry inquiry, TextSite reader)
    {
        var cuts = inquiry.BytesInto(reader).Select(origin => origin.Part?.Operation).Append(reader.Operation);
        return cuts.Select(Slice.From).Any(part => part is not null && !inquiry.IsWhole(part));
    }

    private static Repair? ChangeWriter(FixSite site, ByteOrigin bytes, EncodingInfo read)
    {
        if (bytes.Encoding is not { Frame: null, Operation: var encoding })
            return null;
        if (TextSite.From(bytes.Producer.Operation) is not { } writer || writer.Coding?.ReturnsResult == false)
            return null;

        var repair = new Repair(site, "Encode with the encoding that is used to decode", Effect.Respells);
        if (writer.Coding is not null && !GrowingBytes.AreOnlyPassedOn(site, writer.Operation))
            return null;

        repair.ChangesResultOf(writer.Operation);
        repair.HasEnds(OtherReaders(site, writer));
        var wouldWriteBom = writer.Coding is null && read.Kind == EncodingKind.Utf8;
        var same = wouldWriteBom ? repair.Utf8NoBom(encoding.Syntax) : Spell(repair, read, encoding.Syntax);
        return same is not null && repair.ReplaceEncoding(encoding, same) ? repair : null;
    }

    /// <summary>The readers that agree with the writer as it is.</summary>
    private static IEnumerable<IOperation> OtherReaders(FixSite site, TextSite writer)
    {
        var kinds = site.Inquiry.EncodingOf(new(writer.Encoding)).Select(encoding => encoding.Kind).Distinct();
        var readers = kinds.SelectMany(site.Solution.SitesIn).Where(other => other.Decodes);
        return readers
            .Select(reader => reader.Operation)
            .Concat(site.Solution.CastsNear(writer.Operation, toChar: true));
    }

    private static string? Spell(Repair repair, EncodingInfo encoding, SyntaxNode at) =>
        encoding.Kind switch
        {
            EncodingKind.Utf8 => repair.Utf8(at),
            EncodingKind.Utf16 => $"{repair.Type("System.Text.Encoding", at)}.Unicode",
            EncodingKind.Utf16BigEndian => $"{repair.Type("System.Text.Encoding", at)}.BigEndianUnicode",
            EncodingKind.Utf32 => $"{repair.Type("System.Text.Encoding", at)}.UTF32",
            _ => encoding.Origin?.IsPure() == true ? repair.Move(encoding.Origin, at) : null,
        };
}
