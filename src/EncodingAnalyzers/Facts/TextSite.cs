namespace EncodingAnalyzers.Facts;

/// <summary>
/// Any place where an encoding is put to work: a call on it, a method group of it,
/// or a reader, writer or file API that is given it.
/// </summary>
/// <param name="Operation">The call or method group.</param>
/// <param name="Encoding">The encoding.</param>
/// <param name="Decodes">Whether bytes become text, rather than the reverse.</param>
/// <param name="Input">
/// What goes in: text, bytes, or a stream. Null for a file that is read, and for a writer, which gets its text later.
/// </param>
internal sealed record TextSite(IOperation Operation, IOperation Encoding, bool Decodes, IOperation? Input)
{
    /// <summary>The names under which such a place is found; a constructor goes by its type.</summary>
    public static IEnumerable<string> Names =>
        [.. Apis.Decode.Names, .. Apis.Encode.Names, .. TextApis.Names, .. Apis.NewStringContent.Names];

    public Coding? Coding => Coding.From(Operation);

    /// <summary>Whether the operation makes a reader or writer, which does the work later.</summary>
    public bool IsDeferred =>
        Operation.Member() is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
        && constructor.ContainingType.Is(Types.AnyOfIO);

    public static TextSite? From(IOperation? operation)
    {
        if (Coding.From(operation) is { } coding)
            return new(coding.Operation, coding.Encoding, coding.Decodes, coding.Input);
        if (operation is IMethodReferenceOperation group)
            return OfMethodGroup(group);

        return Call.From(operation) is { } call ? OfCallWithEncoding(call) : null;
    }

    /// <summary>As in <c>lines.Select(encoding.GetBytes)</c>.</summary>
    private static TextSite? OfMethodGroup(IMethodReferenceOperation group)
    {
        if (group.Instance is not { } encoding)
            return null;

        var sink = Consumers.Table.Find(group.Method);
        if (sink is not (Sink.Encoded or Sink.Decoded))
            return null;
        if (VariableSources.IteratingCall(group) is not { } iteration)
            return null;

        return new(group, encoding, Decodes: sink == Sink.Decoded, iteration.Subject);
    }

    private static TextSite? OfCallWithEncoding(Call call)
    {
        if (call.EncodingArgument() is not { } encoding)
            return null;
        if (call.IsConstructor && call.Method.ContainingType.Is(Types.StringContent))
            return new(call.Operation, encoding, Decodes: false, call.Argument(0));
        if (TextApis.Find(call.Method) is not { } api)
            return null;

        return api.IsReader()
            ? new(call.Operation, encoding, Decodes: true, call.StreamArgument())
            : new(call.Operation, encoding, Decodes: false, call.Argument(Parameters.Contents));
    }
}
