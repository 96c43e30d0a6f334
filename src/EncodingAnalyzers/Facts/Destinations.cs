namespace EncodingAnalyzers.Facts;

/// <summary>One place where a value ends up.</summary>
/// <param name="Sink">What is done with it.</param>
/// <param name="Use">Where.</param>
/// <param name="IsAltered">Whether it was joined, cut or converted on the way.</param>
internal sealed record Destination(Sink Sink, Use Use, bool IsAltered);

/// <summary>Answers: where does this value go?</summary>
internal static class Destinations
{
    public static IReadOnlyList<Destination> DestinationsOf(this Inquiry inquiry, Value value) => inquiry.Shared(nameof(DestinationsOf), value, () => inquiry.Collect(value));

    /// <summary>Whether the value is only compared with ASCII, searched for ASCII, parsed, measured or quoted in an error, so that other characters make no difference.</summary>
    public static bool OnlyMattersAsAscii(this Inquiry inquiry, IReadOnlyList<Destination> destinations) =>
        destinations.Count > 0 && destinations.All(destination => destination.Sink switch
        {
            Sink.Parsed or Sink.Measured or Sink.Complaint => true,
            Sink.Compared or Sink.Searched => Counterparts(destination.Use).All(other => other.IsNull() || inquiry.CharsOf(destination.Use.Value.With(other)).IsAscii()),
            _ => false,
        });

    /// <summary>What a comparison or search holds the value against.</summary>
    public static IEnumerable<IOperation> Counterparts(Use use) => use.Consumer switch
    {
        IBinaryOperation comparison => [comparison.OtherOperand(use.Operation)],
        IIsPatternOperation test => ConstantsIn(test.Pattern),
        ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses).SelectMany(ConstantsIn),
        ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => ConstantsIn(arm.Pattern)),
        _ when use.Call is { } call => call.Arguments.Where(argument => argument.Parameter?.RefKind != RefKind.Out).Select(argument => argument.Value)
            .Append(call.Instance).OfType<IOperation>().Where(other => other != use.Operation),
        _ => [],
    };

    private static List<Destination> Collect(this Inquiry inquiry, Value value)
    {
        var found = new List<Destination>();
        var seen = new HashSet<Value>();
        Follow(value, isAltered: false);
        return found;

        void Follow(Value next, bool isAltered)
        {
            if (!seen.Add(next)) return;
            using var step = inquiry.Enter();
            foreach (var use in ForwardTrace.From(inquiry, next))
            {
                var sink = inquiry.SinkOf(use);
                var carrier = sink is null ? Carrier(use) : null;
                if (carrier is null) found.Add(new(sink ?? Sink.Other, use, isAltered));
                else Follow(use.Value.With(carrier), isAltered: true);
                foreach (var element in inquiry.TakenOutAgain(use)) Follow(element, isAltered);
            }
        }
    }

    private static IEnumerable<IOperation> ConstantsIn(IOperation pattern) => pattern.Descendants().Where(part => part.ConstantValue.HasValue);

    private static Sink? SinkOf(this Inquiry inquiry, Use use) => use.Consumer switch
    {
        null => use.Gap == Gap.Outside ? Sink.Escapes : Sink.Other,
        IExpressionStatementOperation => Sink.Discarded,
        IBinaryOperation comparison when comparison.IsComparison() => Sink.Compared,
        IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation => Sink.Compared,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } => Sink.Xored,
        ISimpleAssignmentOperation assignment => Consumers.Table.Find(assignment.Target.Member()),
        var report when report.IsComplaint() => Sink.Complaint,
        IInvalidOperation unbound => SinkBySpelling(unbound.CalledName()),
        var joined when IsBasicAuthorization(joined) => Sink.Credential,
        var consumer => (use.Call is { } call ? inquiry.SinkOfFilter(call, use) : null) ?? Refine(Consumers.Table.Find(consumer.Member()), use),
    };

    /// <summary>A call that does not compile, for want of a reference or of its last argument, still shows a harmless purpose.</summary>
    private static Sink? SinkBySpelling(string? method) => method switch
    {
        "Parse" or "TryParse" or "ParseExact" or "TryParseExact" => Sink.Parsed,
        "MeasureString" or "MeasureText" => Sink.Measured,
        _ => null,
    };

    private static Sink? Refine(Sink? sink, Use use) => sink switch
    {
        Sink.Decrypted when use.Parameter?.Name is "iv" or "nonce" => Sink.Key,
        Sink.Verified when use.Parameter?.Name is "data" => Sink.Hashed,
        Sink.Decrypted when use.Parameter?.Name is "optionalEntropy" or "associatedData" => Sink.Hashed,
        Sink.ReadAsGuid when !use.Operation.Type.IsBytes() => Sink.Parsed,
        _ => sink,
    };

    /// <summary>Ciphers and compression streams undo or scramble depending on how they were made.</summary>
    private static Sink? SinkOfFilter(this Inquiry inquiry, Call call, Use use)
    {
        var filters = call is { Name: "Write" or "WriteAsync", Instance: { } stream } && stream.Type.IsStream() && !use.IsSubject
            ? inquiry.OriginsOf(use.Value.With(stream))
            : [use.Value.With(call.Operation)];
        if (filters is not [{ } filter] || Call.From(filter.Operation) is not { } made || inquiry.KindFrom(made, filter) != ByteKind.Restored) return null;
        return made.Method.ContainingType.Is(Types.AnyOfCompression) ? Sink.Decompressed : Sink.Decrypted;
    }

    private static bool IsBasicAuthorization(IOperation consumer) =>
        (consumer is IInterpolationOperation ? consumer.Parent!.ChildOperations.First().ChildOperations.FirstOrDefault() : consumer.IsConcatenation() ? consumer.ChildOperations.First() : null)
            .TextConstant()?.EndsWith("Basic ", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The expression that carries the value on in another form.</summary>
    private static IOperation? Carrier(Use use) => use.Consumer switch
    {
        IBinaryOperation sum when sum.IsConcatenation() => sum.Ancestors().TakeWhile(parent => parent is IBinaryOperation && parent.IsConcatenation()).LastOrDefault() ?? sum,
        IInterpolationOperation hole => hole.Parent,
        IArrayInitializerOperation { Parent: { } array } => array,
        { IsImplicit: true } arguments when arguments.IsCollectionExpression() => arguments,
        var consumer when consumer.AsElementAccess()?.Sequence == use.Operation => consumer,
        _ when use.Call is { } call && !call.Method.ContainingType.IsStringBuilder()
            && (TextProducers.Table.Find(call.Method) == TextKind.Derived || call.Is(Types.Convert, "ToBase64String") || call.Is(Types.Enumerable, "Concat")) => call.Operation,
        _ => null,
    };
}
