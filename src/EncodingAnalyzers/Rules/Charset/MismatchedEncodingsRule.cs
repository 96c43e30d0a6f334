namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3004: text is encoded in one encoding and decoded in another, which garbles it.</summary>
internal sealed class MismatchedEncodingsRule() : Rule(Catalog.MismatchedEncodings)
{
    public override void Register(Triggers triggers) => triggers.OnMember(TextSite.Names, Check);

    /// <summary>What a decoding reads that was written in another encoding, and the two encodings.</summary>
    public static (ByteOrigin Bytes, EncodingInfo Written, EncodingInfo Read)? Find(Inquiry inquiry, TextSite site)
    {
        if (!site.Decodes)
            return null;
        if (inquiry.KnownEncodingsOf(new(site.Encoding)) is not [var read] || read.WebName() is null)
            return null;

        var sources = site.Input is null ? WritersOfFile(inquiry, site) : inquiry.BytesInto(site);
        var origins = sources.Where(origin => origin.Kind != ByteKind.Capacity).ToList();
        if (origins is not [var first, ..] || inquiry.WrittenAs(first) is not { } written)
            return null;
        if (!origins.All(origin => Garbles(inquiry, site, origin, read)))
            return null;

        return IsDeliberate(inquiry, site, first, written, read) ? null : (first, written, read);
    }

    private static void Check(RuleContext context)
    {
        if (TextSite.From(context.Operation) is not { } site)
            return;
        if (Find(context.Inquiry, site) is not var (bytes, written, read))
            return;

        var data = site.Input ?? site.Operation.Subject()!;
        var writtenWith = bytes.Encoding?.Operation ?? (object)written.WebName()!;
        var evidence = EvidenceOf(context.Inquiry, site, bytes, written, read);
        context.Report(Catalog.MismatchedEncodings, site.Operation, evidence, data, writtenWith, site.Encoding);
    }

    private static bool Garbles(Inquiry inquiry, TextSite site, ByteOrigin bytes, EncodingInfo read)
    {
        if (inquiry.WrittenAs(bytes) is not { } written)
            return false;
        if (written.WebName() is null || written.WebName() == read.WebName())
            return false;

        // A reader goes by the BOM that a writer put there.
        var isMarked = written.EmitsBom && Coding.From(bytes.Producer.Operation) is null;
        if (isMarked && DetectsBom(site))
            return false;
        if (HasWideUnits(written) || HasWideUnits(read))
            return true;

        // The other encodings agree on ASCII.
        return written.Kind != EncodingKind.Ascii && MayHoldMoreThanAscii(inquiry, bytes);
    }

    private static bool DetectsBom(TextSite site) =>
        site.Coding is null && Call.From(site.Operation)?.Argument(Parameters.DetectBom).BooleanConstant() != false;

    private static bool HasWideUnits(EncodingInfo encoding) =>
        encoding.Kind.IsUnicode() && encoding.Kind != EncodingKind.Utf8;

    private static bool MayHoldMoreThanAscii(Inquiry inquiry, ByteOrigin bytes)
    {
        if (TextBehind(inquiry, bytes) is not { } text)
            return true;

        return text.MayReach(CodeUnits.FirstNonAscii)
            && text.Any(origin => origin.Kind is not (TextKind.Latin1 or TextKind.Ascii));
    }

    private static IReadOnlyList<TextOrigin>? TextBehind(Inquiry inquiry, ByteOrigin bytes)
    {
        if (bytes.Text is { } whole)
            return inquiry.TextOf(whole);

        return TextSite.From(bytes.Producer.Operation) is { } writer
            ? inquiry.TextInto(writer, bytes.Producer.Frame)
            : null;
    }

    /// <summary>A mismatch with a single-byte encoding can carry bytes, repair a string, or strip accents.</summary>
    private static bool IsDeliberate(
        Inquiry inquiry,
        TextSite site,
        ByteOrigin bytes,
        EncodingInfo written,
        EncodingInfo read
    )
    {
        var isWrittenInCodePage = written.Kind is EncodingKind.Latin1 or EncodingKind.CodePage;
        if (!isWrittenInCodePage && read.Kind != EncodingKind.Latin1)
            return false;

        // Nobody encodes and at once decodes by accident.
        if (isWrittenInCodePage && bytes.Producer.Operation.IsWithin(site.Operation))
            return true;

        // A code page maps what it lacks to a plain letter, which is a well-known way to strip accents.
        if (written.Kind == EncodingKind.CodePage && read.Kind == EncodingKind.Ascii && site.Coding is not null)
            return true;

        // Latin-1 read as UTF-16 could not pass one test by accident, so it is a carrier too.
        if (written.Kind == EncodingKind.Latin1 && HasWideUnits(read))
            return true;
        if (site.Operation.EnclosingSymbol().IsNamedWith(Words.Repairing))
            return true;
        if (bytes.Text?.Operation.Variable().IsNamedWith(Words.Repairing) == true)
            return true;

        return inquiry.OppositeCodings(site).Any(UndoesMismatch);

        bool UndoesMismatch(Coding back) =>
            inquiry.IsAlwaysIn(back, read.Kind)
            && back.Operation.Syntax != bytes.Producer.Operation.Syntax
            && inquiry.DestinationsOf(new(back.Operation)).Any(DecodesAsWritten);

        bool DecodesAsWritten(Destination next) =>
            Coding.From(next.Use.Consumer) is { } decoding && inquiry.IsAlwaysIn(decoding, written.Kind);
    }

    /// <summary>The calls in the same type that write the file which the site reads.</summary>
    private static IEnumerable<ByteOrigin> WritersOfFile(Inquiry inquiry, TextSite site)
    {
        if (Call.From(site.Operation)?.Argument(Parameters.Path) is not { } path)
            return [];
        if (path.Variable() is null && path.TextConstant() is null)
            return [];

        var type = site.Operation.EnclosingSymbol()?.ContainingType;
        var calls = Apis.WholeFileTextWriters.Names.SelectMany(name =>
            inquiry.Program.CallsNamed(name, type, inquiry.Cancellation)
        );
        return calls
            .Where(call => WritesTo(call, path) && MayComeFirst(call.Operation, site.Operation))
            .Select(BytesWrittenBy);
    }

    private static bool WritesTo(Call call, IOperation path) =>
        TextApis.Find(call.Method) is not null
        && call.Argument(Parameters.Path) is { } other
        && Shapes.HasSameShape(other, path);

    private static bool MayComeFirst(IOperation write, IOperation read)
    {
        if (read.IsWithin(write))
            return false;

        return write.Root().Syntax != read.Root().Syntax || write.Syntax.SpanStart < read.Syntax.SpanStart;
    }

    private static ByteOrigin BytesWrittenBy(Call call) =>
        new(ByteKind.Text, new(call.Operation))
        {
            Encoding = call.EncodingArgument() is { } encoding ? new(encoding) : null,
            Text = new(call.Argument(Parameters.Contents)!),
        };

    private static Evidence EvidenceOf(
        Inquiry inquiry,
        TextSite site,
        ByteOrigin bytes,
        EncodingInfo written,
        EncodingInfo read
    )
    {
        var writer = bytes.Producer.Operation;
        var breaksOn = HasWideUnits(written) || HasWideUnits(read) ? BreaksOn.EveryRun : BreaksOn.NonAscii;
        var origin = bytes.Text is { } text ? inquiry.OriginOfText(text, breaksOn) : Origin.Unknown(writer, breaksOn);
        if (site.Operation.NamedOwner().OrItsTypeIsNamedWith(Words.ByteCodecs))
            origin = origin.With(Sign.MemberName);

        // Going back through Latin-1 is how text that was read in the wrong code page is mended.
        if (written.Kind == EncodingKind.Latin1 && read.Kind == EncodingKind.CodePage)
            origin = origin.With(Sign.Intent);

        var contradiction = new Contradiction($"writes the bytes as {written.WebName()}", writer);
        return new(origin, inquiry.FateOf(site, null, breaksOn), contradiction);
    }
}
