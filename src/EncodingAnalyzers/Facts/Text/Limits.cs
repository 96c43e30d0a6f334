namespace EncodingAnalyzers.Facts.Text;

/// <summary>
/// Answers: is this slice cut where a length limit says, whatever stands there,
/// rather than at a place that was found or that a format fixes?
/// </summary>
internal static class Limits
{
    /// <summary>The expression that places the cut; null unless it comes from a limit.</summary>
    public static IOperation? LimitOf(this Inquiry inquiry, Slice slice)
    {
        if (inquiry.StrideOf(slice) is not null || inquiry.ShrinksToFit(slice))
            return slice.Length ?? slice.End;
        if (slice.Operation.Uses(Apis.TakeQueries))
            return inquiry.MayBeFound(slice.Length!) ? null : slice.Length;

        var position = slice.Start ?? slice.Length;
        if (position is null || slice.End is not null)
            return null;

        return inquiry.Alternatives(position).Any(value => inquiry.IsLimit(value, slice)) ? position : null;
    }

    /// <summary>Whether the slice is all of its sequence, as in <c>(buffer, 0, buffer.Length)</c>.</summary>
    public static bool IsWhole(this Inquiry inquiry, Slice slice)
    {
        var sequence = slice.Sequence;
        if (sequence is IPropertyReferenceOperation { Instance: { } segment } && sequence.Uses(Apis.SegmentArray))
            return inquiry.IsWholeSegment(slice, segment);
        if (slice is not { Start: null, Length: { } length })
            return false;
        if (inquiry.IsLengthOfSequence(inquiry.Definition(length), sequence))
            return true;

        return inquiry.Definition(sequence) is IArrayCreationOperation { DimensionSizes: [var size] }
            && inquiry.AreSame(size, length);
    }

    /// <summary>Whether a position with these terms comes from a search.</summary>
    public static bool IsFound(List<IOperation> terms) => terms.Any(IsSearch);

    private static bool IsSearch(IOperation term)
    {
        if (term is IInvalidOperation)
            return true;
        if (term.Member() is not { } member)
            return false;

        var infix = member.IsInSource() ? Markers.OwnSearchInfix : Markers.SearchInfix;
        return member.Name.Contains(infix) || member.ContainingType.Is(Types.AnyOfRegularExpressions);
    }

    private static bool MayBeFound(this Inquiry inquiry, IOperation count) =>
        inquiry.OriginsOf(new(count)).Any(origin => origin is not null && IsFound(inquiry.Terms(origin.Operation)));

    /// <summary>The three members of a segment give all of it, but a segment made with bounds is a part.</summary>
    private static bool IsWholeSegment(this Inquiry inquiry, Slice slice, IOperation segment) =>
        inquiry.IsLengthOfSequence(slice.Length, segment)
        && inquiry.Definition(segment) is not IObjectCreationOperation { Arguments.Length: 3 };

    private static bool IsLimit(this Inquiry inquiry, IOperation position, Slice slice)
    {
        var terms = inquiry.Terms(position);
        if (IsFound(terms) || terms.Any(inquiry.IsCounter))
            return false;

        if (slice.Start is not null)
        {
            // A tail is a limit's work only when it is counted from the end.
            var isFromEnd = terms.Any(term => inquiry.IsLengthOfSequence(term, slice.Sequence));
            return isFromEnd && inquiry.IsGuardedByLength(slice, position, terms);
        }

        if (inquiry.DropsSuffix(position, slice.Sequence))
            return false;

        return inquiry.IsClamped(position, slice.Sequence) || inquiry.IsGuardedByLength(slice, position, terms);
    }

    private static bool IsLengthOfSequence(this Inquiry inquiry, IOperation? number, IOperation sequence) =>
        inquiry.AreSame(number.AsLengthOf(), sequence);

    /// <summary>
    /// As in <c>name.Substring(0, name.Length - 4)</c>, which takes an ending off.
    /// An excess that was measured is a limit, though.
    /// </summary>
    private static bool DropsSuffix(this Inquiry inquiry, IOperation position, IOperation text)
    {
        if (inquiry.Definition(position) is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest)
            return false;
        var isWhole = inquiry.IsLengthOfSequence(inquiry.Definition(rest.LeftOperand), text);
        if (!isWhole && !DropsSuffixToo(rest.LeftOperand))
            return false;
        if (rest.RightOperand.ConstantValue.HasValue)
            return true;
        if (rest.RightOperand.AsLengthOf() is { } suffix)
            return !inquiry.AreSame(suffix, text);

        var dropped = inquiry.Terms(rest.RightOperand);
        return dropped.Count > 1 && dropped.All(term => term.AsLengthOf() is null);

        bool DropsSuffixToo(IOperation left) => left is IBinaryOperation && inquiry.DropsSuffix(left, text);
    }

    /// <summary>A position that a loop moves by one is where a search by hand stopped.</summary>
    private static bool IsCounter(this Inquiry inquiry, IOperation term)
    {
        if (term is not ILocalReferenceOperation local)
            return false;

        var writes = inquiry.Program.AccessesAround(term).Writes(local.Local);
        return writes.Any(write => write.Store is IIncrementOrDecrementOperation && write.Store.EnclosingLoops().Any());
    }

    /// <summary>As in <c>Math.Min(text.Length, max)</c>, or the conditional that says the same.</summary>
    private static bool IsClamped(this Inquiry inquiry, IOperation position, IOperation text)
    {
        var choice = inquiry.Definition(position);
        var isUpperBound = choice is IInvocationOperation && choice.Uses(Apis.UpperBound);
        if (!isUpperBound && choice is not IConditionalOperation)
            return false;

        var terms = inquiry.Terms(position);
        return terms.Any(term => inquiry.IsLengthOfSequence(term, text)) && terms.Any(IsMaximum);

        bool IsMaximum(IOperation term) =>
            term.IntegerConstant() is null or > 1
            && term.AsLengthOf()?.Type.IsString() != true
            && !inquiry.IsLengthOfSequence(term, text);
    }

    /// <summary>As in <c>while (Utf8.GetByteCount(text) > max) text = text[..^1];</c>, with any measure.</summary>
    private static bool ShrinksToFit(this Inquiry inquiry, Slice slice)
    {
        if (!DropsLastUnit(slice) || !inquiry.ReplacesText(slice))
            return false;
        if (slice.Operation.EnclosingLoops().FirstOrDefault() is not IWhileLoopOperation { Condition: { } condition })
            return false;

        var tests = condition.DescendantsAndSelf().OfType<IBinaryOperation>();
        return tests.Any(test => TestsForExcess(test, slice.Sequence.Variable()));
    }

    private static bool DropsLastUnit(Slice slice)
    {
        var dropped = (slice.End as IUnaryOperation)?.Operand ?? (slice.Length as IBinaryOperation)?.RightOperand;
        return slice.Start is null && dropped.IntegerConstant() == 1;
    }

    private static bool TestsForExcess(IBinaryOperation test, ISymbol? text)
    {
        if (test.OperatorKind is not (BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual))
            return false;

        var measures = test.LeftOperand.DescendantsAndSelf().OfType<IInvocationOperation>();
        return measures.Any(measure => measure.Arguments.Any(argument => argument.Mentions(text)));
    }
}
