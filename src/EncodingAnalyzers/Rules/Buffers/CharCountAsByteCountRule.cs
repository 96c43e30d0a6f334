namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4002.</summary>
internal sealed class CharCountAsByteCountRule() : Rule(Catalog.CharCountAsByteCount)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["GetBytes"], CheckEncoding);
        triggers.OnHelperCall(call => call.Type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte } && call.TargetMethod.Name != "GetBytes", CheckEncoding);
        triggers.OnMember(["ContentLength", "ContentLength64"], context => CheckContentLength(context, Write.To(context.Operation)?.Assigned));
        triggers.OnText(text => text.Length >= 14 && text.Contains("Content-Length"), context => CheckContentLength(context, context.Operation.EnclosingStatement()));
        triggers.OnMember(["GetBytes", "GetByteCount"], CheckReverse);
    }

    private static void CheckEncoding(RuleContext context)
    {
        if (Coding.ToBytes(context.Inquiry, context.Operation) is not { } coding || ByteCounts.Miscounted(context.Inquiry, coding) is not [var (length, role), ..]) return;

        // Two encodings of one text share their counts.
        var first = coding.Operation.PartsOfMember().Select(part => Coding.ToBytes(context.Inquiry, part)).First(other => other?.Operation == coding.Operation
            || (other is { Decodes: false } && context.Inquiry.AreSame(other.Input, coding.Input) && ByteCounts.Miscounted(context.Inquiry, other).Any(count => count.Length == length)));
        if (first!.Operation != coding.Operation) return;

        // Formats that store UTF-16 often count its units.
        var countsUnits = role == ByteCounts.Prefix && context.Inquiry.EncodingOf(new(coding.Encoding)).All(encoding => encoding.Kind is EncodingKind.Utf16 or EncodingKind.Utf16BigEndian);
        context.Report(!countsUnits, Catalog.CharCountAsByteCount, length, length, "chars", role, "the length of the bytes, or GetByteCount");
    }

    private static void CheckContentLength(RuleContext context, IOperation? value)
    {
        if (ByteCounts.AsContentLength(context.Inquiry, value, context.Operation) is { } length)
        {
            context.Report(Catalog.CharCountAsByteCount, length, length, "chars", "a Content-Length", "the length of the bytes, or GetByteCount");
        }
    }

    private static void CheckReverse(RuleContext context)
    {
        if (ByteCounts.CutByByteLimit(context.Inquiry, context.Operation) is { } cut)
        {
            context.Report(Catalog.CharCountAsByteCount, cut.Operation, cut.Length!, "bytes", "a number of chars", "a cut that counts bytes, such as TruncateUtf8");
        }
    }
}
