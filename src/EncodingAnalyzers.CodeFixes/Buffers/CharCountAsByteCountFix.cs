using System.Composition;
using EncodingAnalyzers.CodeFixes.Charset;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4002: the length of the bytes where they exist already, and otherwise GetByteCount.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CharCountAsByteCountFix))]
[Shared]
public sealed class CharCountAsByteCountFix() : RepairProvider(Catalog.CharCountAsByteCount)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var (inquiry, place) = (site.Inquiry, site.Operation);
        var repair = new Repair(site, "Count the bytes");
        if (place.AsLengthOf() is not { } text)
        {
            yield return CutByBytes(repair);
            yield break;
        }

        var codings = place
            .Root()
            .Descendants()
            .Select(part => Coding.ToBytes(inquiry, part))
            .OfType<Coding>()
            .ToList();
        var own = codings.FirstOrDefault(coding =>
            ByteCounts.Miscounted(inquiry, coding).Any(count => count.Length == place)
        ) ?? codings.FirstOrDefault(coding => inquiry.AreSame(ByteCounts.Unviewed(inquiry, coding.Input), text));

        // A Content-Length can be for text that a writer or a helper encodes.
        var encodings = own is not null
            ? [own.Encoding]
            : place
                .Root()
                .Descendants()
                .Select(part => TextSite.From(part) is { Decodes: false } writer ? writer.Encoding : null)
                .OfType<IOperation>()
                .ToList();
        if (
            encodings.Count > 1
            || !encodings.All(encoding => encoding.IsPure())
            || (
                own is null
                && encodings.Any(encoding =>
                    inquiry
                        .EncodingOf(new(encoding))
                        .Any(each => each.EmitsBom && encoding.ReceivingCall()?.Name == ".ctor")
                )
            )
        )
        {
            yield break;
        }

        var lengths = own is null ? [] : ByteCounts.Miscounted(inquiry, own).Select(count => count.Length).ToList();
        foreach (var length in lengths.Contains(place) ? lengths : [place])
        {
            var whole =
                length.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } scaled
                && scaled.OtherOperand(length).IntegerConstant() is not null
                    ? scaled
                    : length;
            var measured = length.AsLengthOf()!;
            repair.Replace(
                whole.Syntax,
                (own is null ? null : CountInScope(inquiry, own, length))
                    ?? $"{encodings.FirstOrDefault()?.AsOperand() ?? repair.Utf8(length.Syntax)}.GetByteCount({measured.Syntax}{(measured.Type.IsStringBuilder() ? ".ToString()" : "")})"
            );
        }

        yield return repair;
    }

    /// <summary>The local that already holds the bytes, or their count.</summary>
    private static string? CountInScope(Inquiry inquiry, Coding coding, IOperation place) =>
        coding.Operation.Parent?.Parent is IVariableDeclaratorOperation { Symbol: var local } declarator
        && inquiry.Program.AccessesAround(place).Writes(local).Count == 1
        && declarator.Syntax.Span.End <= place.Syntax.SpanStart
        && place.IsWithin(declarator.EnclosingStatement()?.Parent)
            ? (coding.ReturnsResult ? $"{local.Name}.Length" : local.Name)
            : null;

    private static Repair? CutByBytes(Repair repair)
    {
        var (inquiry, place) = (repair.Site.Inquiry, repair.Site.Operation);
        var measuring = place
            .Root()
            .Descendants()
            .FirstOrDefault(part => ByteCounts.CutByByteLimit(inquiry, part)?.Operation == place);
        if (
            !repair.Site.Compilation.HasRuntimeLibrary()
            || measuring is null
            || !inquiry.EncodingOf(new(measuring.Subject()!)).IsAlways(EncodingKind.Utf8)
            || !place.Type.IsString()
        )
        {
            return null;
        }

        var cut = Slice.From(place)!;
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, place.Syntax);
        repair.Replace(place.Syntax, $"{cut.Sequence.AsOperand()}.TruncateUtf8({cut.Length!.Syntax})");
        return repair;
    }
}
