namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: is this slice cut where a length limit says, whatever stands there, rather than at a place that was found or that a format fixes?</summary>
internal static class Limits
{
    private const int MaxTerms = 12;

    /// <summary>The expression that places the cut; null unless it comes from a limit.</summary>
    public static IOperation? LimitOf(this Inquiry inquiry, Slice slice)
    {
        if (inquiry.StrideOf(slice) is not null || inquiry.ShrinksToFit(slice)) return slice.Length ?? slice.End;
        if (slice.Operation.Member()?.Name is "Take" or "TakeLast") return inquiry.OriginsOf(new(slice.Length!)).Any(count => count is not null && IsFound(inquiry.Terms(count.Operation))) ? null : slice.Length;

        // A tail is a limit's work only when it is counted from the end.
        var position = slice.Start is null ? slice.Length : slice.Start;
        if (position is null || slice.End is not null) return null;
        return inquiry.Alternatives(position).Any(value => inquiry.Terms(value) is var terms && !IsFound(terms) && !terms.Any(inquiry.IsCounter)
            && (slice.Start is null ? !inquiry.DropsSuffix(value, slice.Sequence) : terms.Any(term => inquiry.AreSame(term.AsLengthOf(), slice.Sequence)))
            && ((slice.Start is null && inquiry.IsClamped(value, slice.Sequence)) || inquiry.IsGuardedByLength(slice, value, terms))) ? position : null;
    }

    /// <summary>Whether the slice is all of its sequence, as in <c>(buffer, 0, buffer.Length)</c> or the three members of a segment.</summary>
    public static bool IsWhole(this Inquiry inquiry, Slice slice) => slice.Sequence is IPropertyReferenceOperation { Property.Name: "Array", Instance: { } segment }
        ? inquiry.AreSame(slice.Length.AsLengthOf(), segment) && inquiry.Definition(segment) is not IObjectCreationOperation { Arguments.Length: 3 }
        : slice is { Start: null, Length: { } length } && (inquiry.AreSame(inquiry.Definition(length).AsLengthOf(), slice.Sequence)
            || (inquiry.Definition(slice.Sequence) is IArrayCreationOperation { DimensionSizes: [var size] } && inquiry.AreSame(size, length)));

    /// <summary>The step by which a loop moves the slice's start, when the slice is as long as that step.</summary>
    public static Write? StrideOf(this Inquiry inquiry, Slice slice)
    {
        if (slice.Start.WithoutConversions() is not { } start || (slice.Length ?? slice.End) is not { } length || inquiry.Terms(length) is var sizes && IsFound(sizes)) return null;
        var product = inquiry.Definition(start) as IBinaryOperation;
        var counter = product is { OperatorKind: BinaryOperatorKind.Multiply } ? product.Operands().ToList() : [start];
        return counter.Select(OperationFacts.Variable).OfType<ISymbol>().SelectMany(inquiry.Program.AccessesAround(start).Writes).FirstOrDefault(write =>
            CharWalks.IsStep(write) && write.Store.EnclosingLoops().FirstOrDefault() is { } loop && slice.Operation.IsWithin(loop)
            && (counter.Count > 1 ? counter : inquiry.Terms((write.Store as ICompoundAssignmentOperation)?.Value ?? write.Store))
                .Any(step => step.IntegerConstant() is null or > 2 && step.Variable() is var name && !name.IsSameAs(write.Target.Variable()) && step.AsLengthOf() is null
                    && sizes.Any(size => inquiry.AreSame(size, step)) && inquiry.IsFixedIn(loop, step)));
    }

    /// <summary>The variables, constants and calls that a position is computed from.</summary>
    public static List<IOperation> Terms(this Inquiry inquiry, IOperation position)
    {
        var (terms, pending) = (new List<IOperation>(), new Queue<IOperation>([position]));
        for (var steps = 0; pending.Count > 0 && steps < 4 * MaxTerms; steps++)
        {
            var next = pending.Dequeue().WithoutConversions();
            var parts = inquiry.Definition(next) switch
            {
                { ConstantValue.HasValue: true } and not IBinaryOperation => null,
                IBinaryOperation arithmetic => [arithmetic.LeftOperand, arithmetic.RightOperand],
                IConditionalOperation { WhenFalse: { } other } choice => [choice.WhenTrue, other],
                IInvocationOperation { TargetMethod: { Name: "Min" or "Max" or "Clamp", IsStatic: true } } bound => bound.Arguments.Select(argument => argument.Value).ToList(),
                _ => null,
            };
            if (parts is null) terms.Add(inquiry.Definition(next));
            parts?.ForEach(pending.Enqueue);
        }

        return terms;
    }

    public static bool IsFound(List<IOperation> terms) =>
        terms.Any(term => term is IInvalidOperation
            || (term.Member() is { } member && (member.Name.Contains(member.IsInSource() ? "IndexOf" : "Index") || member.ContainingType.Is(Types.AnyOfRegularExpressions))));

    /// <summary>As in <c>name.Substring(0, name.Length - 4)</c>, which takes an ending off. An excess that was measured is a limit, though.</summary>
    private static bool DropsSuffix(this Inquiry inquiry, IOperation position, IOperation text) =>
        inquiry.Definition(position) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest && inquiry.AreSame(rest.LeftOperand.AsLengthOf(), text)
        && (rest.RightOperand.ConstantValue.HasValue || inquiry.Terms(rest.RightOperand) is [_, _, ..] terms && terms.All(term => term.AsLengthOf() is null));

    /// <summary>A position that a loop moves by one is where a search by hand stopped.</summary>
    private static bool IsCounter(this Inquiry inquiry, IOperation term) => term is ILocalReferenceOperation local
        && inquiry.Program.AccessesAround(term).Writes(local.Local).Any(write => write.Store is IIncrementOrDecrementOperation && write.Store.EnclosingLoops().Any());

    /// <summary>A size that the loop reads anew on each pass is a field of the data, not a limit.</summary>
    private static bool IsFixedIn(this Inquiry inquiry, ILoopOperation loop, IOperation size) =>
        size.ConstantValue.HasValue || (size.Variable() is { } variable && !inquiry.Program.AccessesAround(loop).Writes(variable).Any(write => write.Store.IsWithin(loop)));

    /// <summary>Each value that a local can hold, as when a failed search falls back on the limit.</summary>
    private static IEnumerable<IOperation> Alternatives(this Inquiry inquiry, IOperation position) => position.WithoutConversions() switch
    {
        ILocalReferenceOperation local => inquiry.Program.AccessesAround(local).Reaching(local).Writes is var writes && !writes.Any(write => CharWalks.IsStep(write) && write.Store.EnclosingLoops().Any())
            ? writes.Select(write => write.Assigned).OfType<IOperation>().SelectMany(Branches)
            : [],
        var other => Branches(other),
    };

    private static IEnumerable<IOperation> Branches(IOperation value) =>
        value is IConditionalOperation { WhenFalse: { } other } choice && choice.Condition.Descendants().All(part => part.AsLengthOf() is null)
            ? [choice.WhenTrue, other] : [value];

    /// <summary>As in <c>Math.Min(text.Length, max)</c>, or the conditional that says the same.</summary>
    private static bool IsClamped(this Inquiry inquiry, IOperation position, IOperation text) =>
        inquiry.Definition(position) is IInvocationOperation { TargetMethod.Name: "Min" or "Clamp" } or IConditionalOperation && inquiry.Terms(position) is var terms
        && terms.Any(term => inquiry.AreSame(term.AsLengthOf(), text))
        && terms.Any(term => term.IntegerConstant() is null or > 1 && term.AsLengthOf()?.Type.IsString() != true && !inquiry.AreSame(term.AsLengthOf(), text));

    /// <summary>A limit lets short text through whole. A test that turns short text away belongs to a fixed format.</summary>
    private static bool IsGuardedByLength(this Inquiry inquiry, Slice slice, IOperation position, List<IOperation> terms)
    {
        bool Tests(IOperation? condition) => condition?.DescendantsAndSelf().OfType<IBinaryOperation>().Any(test =>
            test.OperatorKind is >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan && inquiry.Terms(test) is var sides
            && sides.Any(side => inquiry.AreSame(LengthOwner(side), slice.Sequence))
            && sides.Any(limit => LengthOwner(limit) is null && limit.IntegerConstant() is null or > 1 && terms.Any(term => inquiry.AreSame(term, limit) || IsJustBelow(term, limit)))) == true;

        // Encoded text has no fixed format, so any test of its length is a limit.
        bool KeepsWhole(IOperation? path) => slice.Sequence.Type.IsBytes() || path?.DescendantsAndSelf().Any(part =>
            part.Variable() is not null && Sameness.HasSameShape(part, slice.Sequence) && new Use(new(part.WithConversions())) is var use
            && (!use.IsSubject || use.Call?.Name is "ToString" or "PadRight" or "PadLeft") && use.Consumer is not (IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or INameOfOperation)
            && !part.Ancestors().Any(parent => parent is IThrowOperation) && use.Consumer.AsElementAccess() is null) == true;

        var place = position.Root() == slice.Operation.Root() && position.EnclosingStatement() != slice.Operation.EnclosingStatement() ? new[] { slice.Operation, position } : [slice.Operation];
        foreach (var guard in place.SelectMany(OperationFacts.Ancestors))
        {
            if (guard is ILoopOperation loop && Tests(Reachability.ConditionOf(loop)) && inquiry.Program.AccessesAround(loop).Writes(slice.Sequence.Variable() ?? slice.Sequence.Type!).Count > 0) return true;
            if (guard is not IConditionalOperation choice || !Tests(choice.Condition)) continue;
            if (KeepsWhole(slice.Operation.IsWithin(choice.WhenFalse) ? choice.WhenTrue : choice.WhenFalse) || inquiry.ReplacesText(slice)) return true;
            if (choice.WhenFalse is null && LaterStatements(choice).Any(later => ExecutionOrder.LeavesFunction(choice.WhenTrue) && KeepsWhole(later))) return true;
        }

        return Reachability.EarlierStatements(slice.Operation).OfType<IConditionalOperation>().Any(early => Tests(early.Condition) && KeepsWhole(early.WhenTrue));
    }

    /// <summary>As in <c>if (text.Length > 100) text[..97] + "..."</c>.</summary>
    private static bool IsJustBelow(IOperation term, IOperation limit) => term.IntegerConstant() is > 4 and var cut && limit.IntegerConstant() - cut is > 0 and <= 20;

    private static IOperation? LengthOwner(IOperation term)
    {
        var owner = (term is ICoalesceOperation fallback ? fallback.Value : term) is IConditionalAccessOperation access ? access.WhenNotNull.AsLengthOf() : term.AsLengthOf();
        return owner is IConditionalAccessInstanceOperation ? BackwardSteps.ConditionalReceiver(owner) : owner;
    }

    /// <summary>Whether the part takes the place of the text, in its own variable or in one that held it.</summary>
    private static bool ReplacesText(this Inquiry inquiry, Slice slice) =>
        (slice.Sequence.Type.IsStringBuilder() && slice.Operation.Member()?.Name != "ToString")
        || (slice.Operation.Ancestors().OfType<ISimpleAssignmentOperation>().FirstOrDefault()?.Target is { } target && target.Variable() is { } variable
            && (Sameness.HasSameShape(target, slice.Sequence) || inquiry.Program.AccessesAround(target).Writes(variable).Any(write => inquiry.AreSame(write.Assigned, slice.Sequence))));

    /// <summary>As in <c>while (Utf8.GetByteCount(text) > max) text = text[..^1];</c>, with any measure of the text.</summary>
    private static bool ShrinksToFit(this Inquiry inquiry, Slice slice) =>
        slice.Start is null && ((slice.End as IUnaryOperation)?.Operand ?? (slice.Length as IBinaryOperation)?.RightOperand).IntegerConstant() == 1 && inquiry.ReplacesText(slice)
        && slice.Operation.EnclosingLoops().FirstOrDefault() is IWhileLoopOperation { Condition: { } condition }
        && condition.DescendantsAndSelf().OfType<IBinaryOperation>().Any(test => test.OperatorKind is BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual
            && test.LeftOperand.DescendantsAndSelf().OfType<IInvocationOperation>().Any(measure => measure.Arguments.Any(argument => argument.Mentions(slice.Sequence.Variable()))));

    private static IEnumerable<IOperation> LaterStatements(IOperation statement) => statement.Ancestors().Prepend(statement).TakeWhile(node => !node.IsFunction())
        .SelectMany(node => node.Parent is IBlockOperation block ? block.Operations.Skip(block.Operations.IndexOf(node) + 1).Take(4) : []);
}
