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
        if (
            TextSite.From(site.Operation) is not { } reader
            || MismatchedEncodingsRule.Find(site.Inquiry, reader) is not var (bytes, written, read)
        )
        {
            yield break;
        }

        if (written.Kind.IsUnicode() || !read.Kind.IsUnicode())
        {
            var repair = new Repair(site, "Decode with the encoding that was used to encode");
            yield return Spell(repair, written, reader.Encoding.Syntax) is { } same
            && written.Kind != EncodingKind.Latin1
            && repair.ReplaceEncoding(reader.Encoding, same)
                ? repair
                : null;
        }
        else if (
            bytes.Encoding is { Frame: null } encoding
            && TextSite.From(bytes.Producer.Operation) is { } writer
            && writer.Coding?.ReturnsResult != false
        )
        {
            var repair = new Repair(site, "Encode with the encoding that is used to decode")
            {
                ChangesStoredValues = true,
            };
            var same =
                writer.Coding is null && read.Kind == EncodingKind.Utf8
                    ? repair.Utf8NoBom(encoding.Operation.Syntax)
                    : Spell(repair, read, encoding.Operation.Syntax);
            yield return same is not null && repair.ReplaceEncoding(encoding.Operation, same) ? repair : null;
        }
    }

    private static string? Spell(Repair repair, EncodingInfo encoding, SyntaxNode at) =>
        encoding.Kind switch
        {
            EncodingKind.Utf8 => repair.Utf8(at),
            EncodingKind.Utf16 => $"{repair.Type("System.Text.Encoding", at)}.Unicode",
            EncodingKind.Utf16BigEndian => $"{repair.Type("System.Text.Encoding", at)}.BigEndianUnicode",
            EncodingKind.Utf32 => $"{repair.Type("System.Text.Encoding", at)}.UTF32",
            _ => encoding.Origin?.IsPure() == true ? encoding.Origin.Syntax.ToString() : null,
        };
}
