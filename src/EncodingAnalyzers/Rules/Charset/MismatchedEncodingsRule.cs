namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3004.</summary>
internal sealed class MismatchedEncodingsRule() : Rule(Catalog.MismatchedEncodings)
{
    private static readonly string[] RepairWords = ["repair", "fix", "garbled", "mojibake", "garble", "misread", "recover", "reinterpret"];
    private static readonly string[] FileWriters = ["WriteAllText", "WriteAllTextAsync", "WriteAllLines"];

    public override void Register(Triggers triggers) => triggers.OnMember(TextSite.Names, Check);

    /// <summary>What a decoding reads that was written in another encoding, and the two encodings.</summary>
    public static (ByteOrigin Bytes, EncodingInfo Written, EncodingInfo Read)? Find(Inquiry inquiry, TextSite site)
    {
        if (!site.Decodes || inquiry.KnownEncodingsOf(new(site.Encoding)) is not [var read] || read.WebName() is null) return null;
        var origins = (site.Input is null ? WritersOfFile(inquiry, site) : inquiry.BytesInto(site)).Where(origin => origin.Kind != ByteKind.Capacity).ToList();
        if (origins is not [var first, ..] || inquiry.WrittenAs(first) is not { } written) return null;
        if (!origins.All(origin => inquiry.WrittenAs(origin) is { } each && Garbles(inquiry, site, origin, each, read))) return null;
        return IsDeliberate(inquiry, site, first, written, read) ? null : (first, written, read);
    }

    private static void Check(RuleContext context)
    {
        if (TextSite.From(context.Operation) is not { } site || Find(context.Inquiry, site) is not var (bytes, written, _)) return;
        context.Report(!NameHints.NamesByteCodec(site.Operation.NamedOwner()), Catalog.MismatchedEncodings, site.Operation, site.Input ?? site.Operation.Subject()!, bytes.Encoding?.Operation ?? (object)written.WebName()!, site.Encoding);
    }

    private static bool Garbles(Inquiry inquiry, TextSite site, ByteOrigin bytes, EncodingInfo written, EncodingInfo read)
    {
        if (written.WebName() is null || written.WebName() == read.WebName()) return false;

        // A reader goes by the BOM that a writer put there.
        var isMarked = written.EmitsBom && Coding.From(bytes.Producer.Operation) is null;
        if (isMarked && site.Coding is null && Call.From(site.Operation)?.Argument("detectEncodingFromByteOrderMarks").BooleanConstant() != false) return false;

        var agreeOnAscii = new[] { written, read }.All(encoding => !encoding.Kind.IsUnicode() || encoding.Kind == EncodingKind.Utf8);
        var text = bytes.Text is { } whole ? inquiry.TextOf(whole) : TextSite.From(bytes.Producer.Operation) is { } writer ? inquiry.TextInto(writer, bytes.Producer.Frame) : null;
        return !agreeOnAscii || (written.Kind != EncodingKind.Ascii && (text is null || (text.MayReach(0x80) && text.Any(origin => origin.Kind is not (TextKind.Latin1 or TextKind.Ascii)))));
    }

    /// <summary>Nobody encodes and at once decodes by accident. Between UTF-8 and a single-byte encoding that carries bytes in a string, repairs one, or strips accents.
    /// Latin-1 read as UTF-16 could not pass one test by accident, so it is a carrier too.</summary>
    private static bool IsDeliberate(Inquiry inquiry, TextSite site, ByteOrigin bytes, EncodingInfo written, EncodingInfo read)
    {
        if (written.Kind is not (EncodingKind.Latin1 or EncodingKind.CodePage) && read.Kind != EncodingKind.Latin1) return false;
        if (written.Kind is EncodingKind.Latin1 or EncodingKind.CodePage && bytes.Producer.Operation.IsWithin(site.Operation)) return true;
        if (written.Kind == EncodingKind.Latin1 && read.Kind.IsUnicode() && read.Kind != EncodingKind.Utf8) return true;
        if (site.Operation.EnclosingSymbol().IsNamedWith(RepairWords) || bytes.Text?.Operation.Variable().IsNamedWith(RepairWords) == true) return true;
        return inquiry.OppositeCodings(site).Any(back => inquiry.KnownEncodingsOf(new(back.Encoding)).IsAlways(read.Kind) && back.Operation.Syntax != bytes.Producer.Operation.Syntax
            && inquiry.DestinationsOf(new(back.Operation)).Any(next => Coding.From(next.Use.Consumer) is { } decoding && inquiry.KnownEncodingsOf(new(decoding.Encoding)).IsAlways(written.Kind)));
    }

    /// <summary>The calls in the same type that write the file which the site reads.</summary>
    private static IEnumerable<ByteOrigin> WritersOfFile(Inquiry inquiry, TextSite site)
    {
        var path = Call.From(site.Operation)?.Argument("path");
        if (path is null || (path.Variable() is null && path.TextConstant() is null)) return [];
        return FileWriters
            .SelectMany(name => inquiry.Program.CallsNamed(name, site.Operation.EnclosingSymbol()?.ContainingType, inquiry.Cancellation))
            .Where(call => TextApis.Find(call.Method) is not null && call.Argument("path") is { } other && Sameness.HasSameShape(other, path)
                && (call.Operation.Root().Syntax != site.Operation.Root().Syntax || call.Operation.Syntax.SpanStart < site.Operation.Syntax.SpanStart) && !site.Operation.IsWithin(call.Operation))
            .Select(call => new ByteOrigin(ByteKind.Text, new(call.Operation))
            {
                Encoding = call.EncodingArgument() is { } encoding ? new(encoding) : null,
                Text = new(call.Argument("contents")!),
            });
    }
}
