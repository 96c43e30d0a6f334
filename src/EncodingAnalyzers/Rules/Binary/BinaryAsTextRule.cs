namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2001 and ENCA2002: a hash, or other binary data, is decoded as if it were text.</summary>
internal sealed class BinaryAsTextRule() : Rule(Catalog.HashAsText, Catalog.BinaryAsText)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.Decode.Names, CheckDecoding);
        triggers.OnHelperCall(TakesOwnBytes, CheckHelperCall);
    }

    /// <summary>The binary data that an argument takes to a decoding, when this call is where the fault lies.</summary>
    public static (IOperation Argument, BinaryDecoding Binary)? FindInHelper(Inquiry inquiry, Call call)
    {
        foreach (var (argument, decoding, frame) in inquiry.DecodingsInside(call))
        {
            var site = TextSite.From(decoding.Operation)!;
            if (Blame(inquiry, site, frame) is { } binary && !IsBlamedFurtherIn(inquiry, site, frame))
                return (argument, binary);
        }

        return null;
    }

    private static void CheckDecoding(RuleContext context)
    {
        if (TextSite.From(context.Operation) is not { Input: { } bytes } site)
            return;
        if (Blame(context.Inquiry, site, frame: null) is not { } binary)
            return;

        Report(context, bytes, binary);
    }

    private static void CheckHelperCall(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var call = Call.From(context.Operation)!;
        if (!inquiry.MayDecode(call))
            return;

        // What a member only passes on is reported at the call that gave it. Asking first spares reading most helpers.
        if (!call.Arguments.Any(argument => IsOwnBinary(inquiry, call, argument)))
            return;
        if (FindInHelper(inquiry, call) is not { } found)
            return;

        Report(context, found.Argument, found.Binary);
    }

    private static bool IsOwnBinary(Inquiry inquiry, Call call, IArgumentOperation argument)
    {
        if (!IsOwnBytes(argument))
            return false;

        var bytes = new Value(argument.Value, Frame.Isolated(call.Operation, null));
        return inquiry.BytesOf(bytes).Any(origin => origin.Kind.IsBinary());
    }

    private static bool TakesOwnBytes(IInvocationOperation call)
    {
        foreach (var argument in call.Arguments)
        {
            if (IsOwnBytes(argument))
                return true;
        }

        return false;
    }

    private static bool IsOwnBytes(IArgumentOperation argument) =>
        argument.Value.Type.IsBytes() && !IsPassedOn(argument.Value);

    private static bool IsPassedOn(IOperation bytes) =>
        bytes.WithoutConversions() is IParameterReferenceOperation reference
        && reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction };

    /// <summary>A helper that only some callers give binary data is sound; those callers are at fault.</summary>
    private static BinaryDecoding? Blame(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (inquiry.BinaryAt(site, frame) is not { } binary)
            return null;
        if (binary.IsCertain || binary.Kind == ByteKind.Xor)
            return binary;

        var withoutCallers = Frame.Isolated(site.Operation, frame);
        return inquiry.BinaryAt(site, withoutCallers) is null ? null : binary;
    }

    private static bool IsBlamedFurtherIn(Inquiry inquiry, TextSite site, Frame frame)
    {
        var inner = frame.WithoutOutermost();
        if (Blame(inquiry, site, inner) is not null)
            return true;

        return inner is not null && IsBlamedFurtherIn(inquiry, site, inner);
    }

    private static void Report(RuleContext context, IOperation bytes, BinaryDecoding binary)
    {
        var descriptor = binary.Kind.IsHashLike() ? Catalog.HashAsText : Catalog.BinaryAsText;
        var origin = ByteProvenance.OriginOfBinary(binary);
        var evidence = new Evidence(origin, context.Inquiry.FateOf(context.Operation, BreaksOn.Binary));
        context.Report(descriptor, context.Operation, evidence, bytes, binary.Kind.Describe());
    }
}
