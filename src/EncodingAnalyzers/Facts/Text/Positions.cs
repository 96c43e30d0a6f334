namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: what is this position or length made of?</summary>
internal static class Positions
{
    private const int MaxSteps = 48;

    /// <summary>The variables, constants and calls that a position is computed from.</summary>
    public static List<IOperation> Terms(this Inquiry inquiry, IOperation position)
    {
        var terms = new List<IOperation>();
        var pending = new Queue<IOperation>([position]);
        for (var steps = 0; pending.Count > 0 && steps < MaxSteps; steps++)
        {
            var next = inquiry.Definition(pending.Dequeue());
            if (PartsOf(next) is { } parts)
                parts.ForEach(pending.Enqueue);
            else
                terms.Add(next);
        }

        return terms;
    }

    /// <summary>Each value that a local can hold, as when a failed search falls back on the limit.</summary>
    public static IEnumerable<IOperation> Alternatives(this Inquiry inquiry, IOperation position)
    {
        var value = position.WithoutConversions();
        if (value is not ILocalReferenceOperation local)
            return Branches(value);

        var writes = inquiry.Program.AccessesAround(local).Reaching(local).Writes;
        if (writes.Any(write => CharWalks.IsStep(write) && write.Store.EnclosingLoops().Any()))
            return [];

        return writes.Select(write => write.Assigned).OfType<IOperation>().SelectMany(Branches);
    }

    private static List<IOperation>? PartsOf(IOperation number) =>
        number switch
        {
            IBinaryOperation arithmetic => [arithmetic.LeftOperand, arithmetic.RightOperand],
            { ConstantValue.HasValue: true } => null,
            IConditionalOperation { WhenFalse: { } other } choice => [choice.WhenTrue, other],
            IInvocationOperation { TargetMethod.IsStatic: true } bound when bound.Uses(Apis.AnyBound) =>
            [
                .. bound.Arguments.Select(argument => argument.Value),
            ],
            _ => null,
        };

    /// <summary>A choice that tests a length is a clamp, and stays in one piece.</summary>
    private static IEnumerable<IOperation> Branches(IOperation value)
    {
        if (value is not IConditionalOperation { WhenFalse: { } other } choice)
            return [value];

        var testsLength = choice.Condition.Descendants().Any(part => part.AsLengthOf() is not null);
        return testsLength ? [value] : [choice.WhenTrue, other];
    }
}
