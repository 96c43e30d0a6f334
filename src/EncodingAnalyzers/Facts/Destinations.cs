namespace EncodingAnalyzers.Facts;

/// <summary>One place where a value ends up.</summary>
/// <param name="Sink">What is done with it.</param>
/// <param name="Use">Where.</param>
/// <param name="IsAltered">Whether it was joined, cut or converted on the way.</param>
internal sealed record Destination(Sink Sink, Use Use, bool IsAltered)
{
    /// <summary>Whether only a piece of it gets there.</summary>
    public bool IsCut { get; init; }
}

/// <summary>Answers: where does this value go?</summary>
internal static class Destinations
{
    public static IReadOnlyList<Destination> DestinationsOf(this Inquiry inquiry, Value value) =>
        inquiry.Shared(nameof(DestinationsOf), value, () => inquiry.Collect(value));

    /// <summary>
    /// Whether the value is only compared with ASCII, searched for ASCII, parsed, measured or quoted in an error,
    /// so that other characters make no difference.
    /// </summary>
    public static bool OnlyMattersAsAscii(this Inquiry inquiry, IReadOnlyList<Destination> destinations) =>
        destinations.Count > 0 && destinations.All(inquiry.MattersAsAscii);

    /// <summary>What a comparison or search holds the value against.</summary>
    public static IEnumerable<IOperation> Counterparts(Use use) =>
        use.Consumer switch
        {
            IBinaryOperation comparison => [comparison.OtherOperand(use.Operation)],
            IIsPatternOperation test => ConstantsIn(test.Pattern),
            ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses).SelectMany(ConstantsIn),
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => ConstantsIn(arm.Pattern)),
            _ when use.Call is { } call => InputsOf(call).Where(other => other != use.Operation),
            _ => [],
        };

    private static bool MattersAsAscii(this Inquiry inquiry, Destination destination)
    {
        if (destination.Sink is Sink.Parsed or Sink.Measured or Sink.Complaint)
            return true;
        if (destination.Sink is not (Sink.Compared or Sink.Searched))
            return false;

        var use = destination.Use;
        return Counterparts(use).All(other => other.IsNull() || inquiry.CharsOf(use.Value.With(other)).IsAscii());
    }

    private static IEnumerable<IOperation> ConstantsIn(IOperation pattern) =>
        pattern.Descendants().Where(part => part.ConstantValue.HasValue);

    private static IEnumerable<IOperation> InputsOf(Call call)
    {
        var given = call.Arguments.Where(argument => argument.Parameter?.RefKind != RefKind.Out);
        return given.Select(argument => argument.Value).Append(call.Instance).OfType<IOperation>();
    }

    private static List<Destination> Collect(this Inquiry inquiry, Value value)
    {
        var found = new List<Destination>();
        var seen = new HashSet<Value>();
        Follow(value, isAltered: false, isCut: false);
        return found;

        void Follow(Value next, bool isAltered, bool isCut)
        {
            if (!seen.Add(next))
                return;

            using var step = inquiry.Enter();
            foreach (var use in ForwardTrace.From(inquiry, next))
            {
                if (inquiry.SinkAt(use) is { } sink)
                    found.Add(new(sink, use, isAltered) { IsCut = isCut });
                else if (Carrier(use) is { } carrier)
                    Follow(use.Value.With(carrier), isAltered: true, isCut || carrier.Uses(Apis.TakingPiece));
                else
                    found.Add(new(Sink.Other, use, isAltered) { IsCut = isCut });

                foreach (var element in inquiry.TakenOutAgain(use))
                    Follow(element, isAltered, isCut);
            }
        }
    }

    /// <summary>The expression that carries the value on in another form.</summary>
    private static IOperation? Carrier(Use use) =>
        use.Consumer switch
        {
            IBinaryOperation sum when sum.IsConcatenation() => WholeConcatenation(sum),
            IInterpolationOperation hole => hole.Parent,
            IArrayInitializerOperation { Parent: { } array } => array,
            { IsImplicit: true } arguments when arguments.IsCollectionExpression() => arguments,
            var consumer when consumer.AsElementAccess()?.Sequence == use.Operation => consumer,
            _ when use.Call is { } call && ReturnsItsInput(call) => call.Operation,
            _ => null,
        };

    private static IOperation WholeConcatenation(IOperation sum) =>
        sum.Ancestors().TakeWhile(parent => parent is IBinaryOperation && parent.IsConcatenation()).LastOrDefault()
        ?? sum;

    private static bool ReturnsItsInput(Call call)
    {
        if (call.Method.ContainingType.IsStringBuilder())
            return false;

        return TextProducers.Table.Find(call.Method) == TextKind.Derived
            || call.Is(Apis.ConvertToBase64String)
            || call.Is(Apis.EnumerableConcat);
    }
}
