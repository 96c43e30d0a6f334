namespace EncodingAnalyzers.Facts;

/// <summary>A call on an <c>Encoding</c> that turns text into bytes or bytes into text.</summary>
/// <param name="Call">The call.</param>
/// <param name="Encoding">The encoding that it is called on.</param>
/// <param name="Input">The text or bytes that go in.</param>
internal sealed record Coding(Call Call, IOperation Encoding, IOperation Input)
{
    private const int MaxHelpers = 3;

    public static readonly string[] DecodingMethods = [.. Apis.Decode.Names];
    public static readonly string[] EncodingMethods = [.. Apis.Encode.Names];

    public IOperation Operation => Call.Operation;

    public bool Decodes => Call.Is(Apis.Decode);

    /// <summary>Whether the result is returned, rather than written into a buffer of the caller's.</summary>
    public bool ReturnsResult => Call.Method.ReturnType is IArrayTypeSymbol || Call.Method.ReturnType.IsString();

    /// <summary>Where the input starts, for the overloads that take an offset.</summary>
    public IOperation? Start => Input.Type is IPointerTypeSymbol ? null : Call.Argument(IsStartOfInput);

    public IOperation? Length => Call.Argument(IsLengthOfInput);

    public static Coding? From(IOperation? operation)
    {
        if (operation is not IInvocationOperation invocation)
            return null;
        if (Consumers.Table.Find(invocation.TargetMethod) is not (Sink.Encoded or Sink.Decoded))
            return null;

        var call = Call.From(operation)!;
        var input = call.Argument(call.Instance is null ? 1 : 0);
        return call.Subject is { } encoding && input is not null ? new(call, encoding, input) : null;
    }

    /// <summary>A call that encodes text, be it on an <c>Encoding</c> or to a helper that does nothing else.</summary>
    public static Coding? ToBytes(Inquiry inquiry, IOperation? operation, int helpers = MaxHelpers)
    {
        if (From(operation) is { } direct)
            return direct.Decodes ? null : direct;
        if (helpers == 0)
            return null;
        if (operation is not IInvocationOperation { Arguments: [{ Value: var text }], Type: IArrayTypeSymbol } call)
            return null;
        if (!text.Type.IsString() || call.TargetMethod.IsOverridable())
            return null;

        var body = inquiry.Program.BodyOf(call.TargetMethod, inquiry.Cancellation);
        if (ToBytes(inquiry, body?.SoleExpression, helpers - 1) is not { Call.Arguments.Length: 1 } inner)
            return null;
        if (inner.Input.WithoutConversions() is not IParameterReferenceOperation)
            return null;

        return new(Call.From(operation)!, inner.Encoding, text);
    }

    /// <summary>The coding in a helper that does nothing but encode or decode its parameter.</summary>
    public static Coding? WrappedBy(Inquiry inquiry, IMethodSymbol helper)
    {
        if (helper.Parameters is not [var parameter] || helper.IsOverridable())
            return null;

        var body = inquiry.Program.BodyOf(helper, inquiry.Cancellation);
        if (From(body?.SoleExpression) is not { Call.Arguments.Length: 1 } coding)
            return null;

        return coding.Input.WithoutConversions().Variable().IsSameAs(parameter) ? coding : null;
    }

    private static bool IsStartOfInput(IParameterSymbol parameter) =>
        parameter.Is(Parameters.CodingStart) && parameter.Ordinal == 1;

    private bool IsLengthOfInput(IParameterSymbol parameter)
    {
        var countOfUnits = Decodes ? Parameters.ByteCount : Parameters.CharCount;
        return parameter.Is(Parameters.Count) || (parameter.Is(countOfUnits) && parameter.Ordinal <= 2);
    }
}
