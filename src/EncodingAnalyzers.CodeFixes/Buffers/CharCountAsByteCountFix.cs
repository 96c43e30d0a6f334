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
        var repair = new Repair(site, "Count the bytes", Effect.KeepsWidth);
        yield return site.Operation.AsLengthOf() is { } text ? CountBytes(repair, text) : CutByBytes(repair);
    }

    private static Repair? CountBytes(Repair repair, IOperation text)
    {
        var inquiry = repair.Site.Inquiry;
        var place = repair.Site.Operation;
        var own = CodingOf(inquiry, place, text);

        // A Content-Length can be for text that a writer or a helper encodes.
        var encodings = own is not null ? [own.Encoding] : WritersEncodings(place.Root());
        if (encodings.Count > 1 || !encodings.All(encoding => encoding.IsPure()))
            return null;
        if (own is null && encodings.Any(encoding => MakesWriterEmitBom(inquiry, encoding)))
            return null;

        var counts = own is null ? [] : ByteCounts.Miscounted(inquiry, own);
        if (counts.Any(count => count.Role == ByteCounts.Prefix) && LengthsInChars.MayBeReadAsChars(repair, own!))
            return null;

        var lengths = counts.Select(count => count.Length).ToList();
        if (LengthsInChars.HasOtherLengths(inquiry, text, own, [place, .. lengths]))
            return null;
        if (lengths.Any(length => LengthsInChars.FillsField(inquiry, length)))
            return null;

        foreach (var length in lengths.Contains(place) ? lengths : [place])
        {
            if (LengthsInChars.CountsCharsToo(inquiry, length, own))
                return null;

            repair.Drop(length.WithFactor());
            var known = own is null ? null : CountInScope(inquiry, own, length);
            repair.Replace(
                length.WithFactor().Syntax,
                known ?? GetByteCount(repair, encodings.FirstOrDefault(), length)
            );
        }

        return repair;
    }

    /// <summary>The call in the member that encodes the text whose length is taken.</summary>
    private static Coding? CodingOf(Inquiry inquiry, IOperation length, IOperation text)
    {
        var code = length.Root().Descendants();
        var codings = code.Select(part => Coding.ToBytes(inquiry, part)).OfType<Coding>().ToList();
        return codings.Find(coding => ByteCounts.Miscounted(inquiry, coding).Any(count => count.Length == length))
            ?? codings.Find(coding => inquiry.AreSame(ByteCounts.Unviewed(inquiry, coding.Input), text));
    }

    private static List<IOperation> WritersEncodings(IOperation member)
    {
        var sites = member.Descendants().Select(part => TextSite.From(part)).OfType<TextSite>();
        return [.. sites.Where(site => !site.Decodes).Select(writer => writer.Encoding).OfType<IOperation>()];
    }

    private static bool MakesWriterEmitBom(Inquiry inquiry, IOperation encoding) =>
        inquiry.EncodingOf(new(encoding)).Any(each => each.EmitsBom) && encoding.ReceivingCall()?.Name == ".ctor";

    private static string GetByteCount(Repair repair, IOperation? encoding, IOperation length)
    {
        var measured = length.AsLengthOf()!;
        var text = measured.Type.IsStringBuilder() ? $"{measured.Syntax}.ToString()" : $"{measured.Syntax}";
        if (encoding is not null)
            repair.Move(encoding, length.Syntax);

        return $"{encoding?.AsOperand() ?? repair.Utf8(length.Syntax)}.GetByteCount({text})";
    }

    /// <summary>The local that already holds the bytes, or their count.</summary>
    private static string? CountInScope(Inquiry inquiry, Coding coding, IOperation place)
    {
        if (coding.Operation.Parent?.Parent is not IVariableDeclaratorOperation { Symbol: var local } declarator)
            return null;
        if (inquiry.Program.AccessesAround(place).Writes(local).Count != 1)
            return null;
        if (declarator.Syntax.Span.End > place.Syntax.SpanStart)
            return null;
        if (!place.IsWithin(declarator.EnclosingStatement()?.Parent))
            return null;

        return coding.ReturnsResult ? $"{local.Name}.Length" : local.Name;
    }

    private static Repair? CutByBytes(Repair repair)
    {
        var inquiry = repair.Site.Inquiry;
        var place = repair.Site.Operation;
        var code = place.Root().Descendants();
        var measuring = code.FirstOrDefault(part => ByteCounts.CutByByteLimit(inquiry, part)?.Operation == place);
        if (!repair.Site.Compilation.HasRuntimeLibrary() || measuring is null)
            return null;
        if (!inquiry.EncodingOf(new(measuring.Subject()!)).IsAlways(EncodingKind.Utf8) || !place.Type.IsString())
            return null;

        var cut = Slice.From(place)!;
        if (LimitUses.Of(repair.Site, cut, cut.Length!) is not { Rests.Count: 0, Padding: null })
            return null;

        repair.Effect = Effect.Resizes;
        repair.Absorb(place);
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, place.Syntax);
        repair.Replace(place.Syntax, $"{cut.Sequence.AsOperand()}.TruncateUtf8({cut.Length!.Syntax})");
        return repair;
    }
}
