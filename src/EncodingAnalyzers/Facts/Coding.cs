namespace EncodingAnalyzers.Facts;

/// <summary>A call on an <c>Encoding</c> that turns text into bytes or bytes into text.</summary>
/// <param name="Call">The call.</param>
/// <param name="Encoding">The encoding that it is called on.</param>
/// <param name="Input">The text or bytes that go in.</param>
internal sealed record Coding(Call Call, IOperation Encoding, IOperation Input)
{
    public static readonly string[] DecodingMethods = ["GetString", "GetChars", "TryGetChars"];
    public static readonly string[] EncodingMethods = ["GetBytes", "TryGetBytes"];

    public IOperation Operation => Call.Operation;

    public bool Decodes => DecodingMethods.Contains(Call.Name);

    /// <summary>Whether the result is returned, rather than written into a buffer of the caller's.</summary>
    public bool ReturnsResult => Call.Method.ReturnType is IArrayTypeSymbol || Call.Method.ReturnType.IsString();

    /// <summary>Where the input starts, for the overloads that take an offset.</summary>
    public IOperation? Start => Input.Type is not IPointerTypeSymbol ? Call.Argument(parameter => parameter.Name is "index" or "byteIndex" or "charIndex" && parameter.Ordinal == 1) : null;

    public IOperation? Length => Call.Argument(parameter => parameter.Name is "count" || parameter.Name == (Decodes ? "byteCount" : "charCount") && parameter.Ordinal <= 2);

    public static Coding? From(IOperation? operation)
    {
        if (operation is not IInvocationOperation { TargetMethod: var method } || Consumers.Table.Find(method) is not (Sink.Encoded or Sink.Decoded)) return null;
        var call = Call.From(operation)!;
        return call.Subject is { } encoding && call.Argument(call.Instance is null ? 1 : 0) is { } input ? new(call, encoding, input) : null;
    }

    /// <summary>A call that encodes text, be it on an <c>Encoding</c> or to a helper that does nothing else.</summary>
    public static Coding? ToBytes(Inquiry inquiry, IOperation? operation, int helpers = 3)
    {
        if (From(operation) is { } direct) return direct.Decodes ? null : direct;
        if (helpers == 0 || operation is not IInvocationOperation { Arguments: [{ Value: var text }], Type: IArrayTypeSymbol, TargetMethod: var helper } || !text.Type.IsString() || helper.IsOverridable()) return null;

        var inner = ToBytes(inquiry, inquiry.Program.BodyOf(helper, inquiry.Cancellation)?.SoleExpression, helpers - 1);
        return inner is { Call.Arguments.Length: 1 } && inner.Input.WithoutConversions() is IParameterReferenceOperation ? new(Call.From(operation)!, inner.Encoding, text) : null;
    }

    /// <summary>The coding in a helper that does nothing but encode or decode its parameter.</summary>
    public static Coding? WrappedBy(Inquiry inquiry, IMethodSymbol helper) =>
        helper.Parameters is [var parameter] && !helper.IsOverridable() && From(inquiry.Program.BodyOf(helper, inquiry.Cancellation)?.SoleExpression) is { Call.Arguments.Length: 1 } coding
        && coding.Input.WithoutConversions().Variable().IsSameAs(parameter) ? coding : null;
}
