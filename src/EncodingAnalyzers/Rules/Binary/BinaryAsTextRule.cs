namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2001 and ENCA2002, which differ only in what the bytes are.</summary>
internal sealed class BinaryAsTextRule() : Rule(Catalog.HashAsText, Catalog.BinaryAsText)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Coding.DecodingMethods, CheckDecoding);
        triggers.OnHelperCall(TakesOwnBytes, CheckHelperCall);
    }

    /// <summary>The binary data that an argument of the call takes to a decoding, when this call is where the fault lies.</summary>
    public static (IOperation Argument, BinaryDecoding Binary)? FindInHelper(Inquiry inquiry, Call call)
    {
        foreach (var (argument, decoding, frame) in inquiry.DecodingsInside(call))
        {
            var site = TextSite.From(decoding.Operation)!;
            if (Blame(inquiry, site, frame) is { } binary && !IsBlamedFurtherIn(inquiry, site, frame)) return (argument, binary);
        }

        return null;
    }

    private static void CheckDecoding(RuleContext context)
    {
        if (TextSite.From(context.Operation) is { Input: { } bytes } site && Blame(context.Inquiry, site, null) is { } binary) Report(context, bytes, binary);
    }

    private static void CheckHelperCall(RuleContext context)
    {
        var (inquiry, call) = (context.Inquiry, Call.From(context.Operation)!);
        if (inquiry.MayDecode(call) && GivesOwnBinary(inquiry, call) && FindInHelper(inquiry, call) is var (argument, binary)) Report(context, argument, binary);
    }

    /// <summary>What a member only passes on is reported at the call that gave it. Asking this first spares reading most helpers.</summary>
    private static bool GivesOwnBinary(Inquiry inquiry, Call call) => call.Arguments.Any(argument =>
        IsOwnBytes(argument) && inquiry.BytesOf(new Value(argument.Value, Frame.Isolated(call.Operation, null))).Any(origin => origin.Kind.IsBinary()));

    private static bool TakesOwnBytes(IInvocationOperation call)
    {
        foreach (var argument in call.Arguments)
        {
            if (IsOwnBytes(argument)) return true;
        }

        return false;
    }

    private static bool IsOwnBytes(IArgumentOperation argument) => argument.Value.Type.IsBytes()
        && argument.Value.WithoutConversions() is not IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction } };

    /// <summary>A helper that only some callers give binary data is sound; those callers are at fault.</summary>
    private static BinaryDecoding? Blame(Inquiry inquiry, TextSite site, Frame? frame) =>
        inquiry.BinaryAt(site, frame) is { } binary
        && (binary is { IsCertain: true } or { Kind: ByteKind.Xor } || inquiry.BinaryAt(site, Frame.Isolated(site.Operation, frame)) is not null) ? binary : null;

    private static bool IsBlamedFurtherIn(Inquiry inquiry, TextSite site, Frame frame) =>
        frame.WithoutOutermost() is var inner && (Blame(inquiry, site, inner) is not null || (inner is not null && IsBlamedFurtherIn(inquiry, site, inner)));

    private static void Report(RuleContext context, IOperation bytes, BinaryDecoding binary) =>
        context.Report(binary.Kind.IsHashLike() ? Catalog.HashAsText : Catalog.BinaryAsText, context.Operation, bytes, binary.Kind.Describe());
}
