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
        if (IsReportedEarlier(inquiry, coding, length))
            return;

        context.Report(
            IsProven(inquiry, coding, role),
            Catalog.CharCountAsByteCount,
            length,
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

        context.Report(Catalog.CharCountAsByteCount, length, length, Chars, "a Content-Length", CountBytes);
    }

    private static void CheckReverse(RuleContext context)
    {
        if (ByteCounts.CutByByteLimit(context.Inquiry, context.Operation) is not { } cut)
            return;

        context.Report(
            Catalog.CharCountAsByteCount,
            cut.Operation,
            cut.Length!,
            Bytes,
            "a number of chars",
            CutByBytes
        );
    }

    /// <summary>Formats that store UTF-16 often count its units.</summary>
    private static bool IsProven(Inquiry inquiry, Coding coding, string role)
    {
        if (role != ByteCounts.Prefix)
            return true;

        var encodings = inquiry.EncodingOf(new(coding.Encoding));
        return !encodings.All(encoding => encoding.Kind is EncodingKind.Utf16 or EncodingKind.Utf16BigEndian);
    }
}
