namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4002: a text's length stands for the number of its bytes, or the reverse.</summary>
internal sealed class CharCountAsByteCountRule() : Rule(Catalog.CharCountAsByteCount)
{
    private const string Chars = "chars";
    private const string Bytes = "bytes";
    private const string CountBytes = "the length of the bytes, or GetByteCount";
    private const string CutByBytes = "a cut that counts bytes, such as TruncateUtf8";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.GetBytes.Names, CheckEncoding);
        triggers.OnHelperCall(MayWrapEncoding, CheckEncoding);
        triggers.OnMember(Apis.ContentLength.Names, CheckProperty);
        triggers.OnText(HasHeaderName, CheckHeader);
        triggers.OnMember([.. Apis.GetBytes.Names, .. Apis.GetByteCount.Names], CheckReverse);
    }

    private static bool MayWrapEncoding(IInvocationOperation call) =>
        call.Type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte }
        && !call.TargetMethod.Is(Apis.GetBytes);

    private static bool HasHeaderName(string text) =>
        text.Length >= Markers.ContentLength.Length && text.Contains(Markers.ContentLength);

    private static void CheckEncoding(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Coding.ToBytes(inquiry, context.Operation) is not { } coding)
            return;
        if (ByteCounts.Miscounted(inquiry, coding) is not [var (length, role), ..])
            return;
        if (IsReportedEarlier(inquiry, coding, length) || inquiry.IsSingleByteForAllCallers(coding.Encoding))
            return;

        context.Report(
            Catalog.CharCountAsByteCount,
            length,
            EvidenceOf(inquiry, coding, length, role),
            length,
            Chars,
            role,
            CountBytes
        );
    }

    /// <summary>Two encodings of one text share their counts.</summary>
    private static bool IsReportedEarlier(Inquiry inquiry, Coding coding, IOperation length)
    {
        var earlier = coding.Operation.PartsOfMember().TakeWhile(part => part != coding.Operation);
        return earlier.Select(part => Coding.ToBytes(inquiry, part)).Any(SharesLength);

        bool SharesLength(Coding? other) =>
            other is { Decodes: false }
            && inquiry.AreSame(other.Input, coding.Input)
            && ByteCounts.Miscounted(inquiry, other).Any(count => count.Length == length);
    }

    private static void CheckProperty(RuleContext context) =>
        CheckContentLength(context, Write.To(context.Operation)?.Assigned);

    private static void CheckHeader(RuleContext context) =>
        CheckContentLength(context, context.Operation.EnclosingStatement());

    private static void CheckContentLength(RuleContext context, IOperation? value)
    {
        if (ByteCounts.AsContentLength(context.Inquiry, value, context.Operation) is not { } length)
            return;

        var inquiry = context.Inquiry;
        var origin = inquiry.OriginOfText(length.AsLengthOf()!, length, BreaksOn.LongCharacter);
        var isOwnProperty = context.Operation.Member()?.IsInSource() == true;
        var contradiction = isOwnProperty ? null : new Contradiction("counts bytes", context.Operation);
        var evidence = new Evidence(origin, inquiry.FateOf(length, BreaksOn.LongCharacter), contradiction);
        context.Report(Catalog.CharCountAsByteCount, length, evidence, length, Chars, "a Content-Length", CountBytes);
    }

    private static void CheckReverse(RuleContext context)
    {
        if (ByteCounts.CutByByteLimit(context.Inquiry, context.Operation) is not { } cut)
            return;

        var origin = context.Inquiry.OriginOfText(cut.Sequence, cut.Operation, BreaksOn.LongCharacter);
        var fate = context.Inquiry.FateOf(cut.Operation, BreaksOn.LongCharacter);
        var evidence = new Evidence(origin, fate, new("counts bytes", context.Operation));
        context.Report(
            Catalog.CharCountAsByteCount,
            cut.Operation,
            evidence,
            cut.Length!,
            Bytes,
            "a number of chars",
            CutByBytes
        );
    }

    private static Evidence EvidenceOf(Inquiry inquiry, Coding coding, IOperation length, string role)
    {
        var encodings = inquiry.EncodingOf(new(coding.Encoding));
        var isUtf16 = encodings.All(encoding => encoding.Kind is EncodingKind.Utf16 or EncodingKind.Utf16BigEndian);
        var breaksOn = isUtf16 ? BreaksOn.EveryRun : BreaksOn.LongCharacter;
        var origin = isUtf16 ? Origin.InCode(length, breaksOn) : inquiry.OriginOfText(coding.Input, length, breaksOn);

        // Formats that store UTF-16 often count its units.
        var sign = isUtf16 && role == ByteCounts.Prefix ? Sign.BinaryFormat : Sign.None;
        return new(origin.With(sign), inquiry.FateOf(length, breaksOn), new("makes the bytes", coding.Operation));
    }
}
