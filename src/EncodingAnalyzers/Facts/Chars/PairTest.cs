namespace EncodingAnalyzers.Facts.Chars;

/// <summary>A test of whether <c>Text[Index]</c> is a surrogate, and what the code around it does about that.</summary>
internal sealed record PairTest(Inquiry Inquiry, Call Test, IOperation Text, IOperation Index)
{
    private static readonly UnitRange PrintableAscii = new(' ', '~');

    /// <summary>The code around the test.</summary>
    public IEnumerable<IOperation> Code => Test.Operation.PartsOfFunction();

    public static PairTest? From(Inquiry inquiry, IOperation operation)
    {
        if (Call.From(operation) is not { } test || !test.Is(Apis.SurrogateTests))
            return null;
        if (test.Argument(0) is not { } first)
            return null;

        var element = first.Type.IsString() ? (first, test.Argument(1)!) : inquiry.Definition(first).AsElementAccess();
        return element is var (text, index) ? new(inquiry, test, text, index) : null;
    }

    /// <summary>The reads of the following char that happen only when the test has passed.</summary>
    public IEnumerable<IOperation> NextReads() => Code.Where(part => ReadsNext(part) && Guards(part));

    /// <summary>Whether an ordinary char never gets to the place.</summary>
    public bool Guards(IOperation place) => Inquiry.IsUnreachable(place, Suppose(PrintableAscii));

    /// <summary>Supposes that the tested char lies in a range.</summary>
    public Supposition Suppose(UnitRange range) => Inquiry.SupposeElement(Text, Index, range);

    private static (IOperation Text, IOperation Index)? ElementReadBy(IOperation part)
    {
        if (part.AsElementAccess() is { } element)
            return element;
        if (Call.From(part) is { Arguments: [var text, var index] } call && call.Is(Apis.IsLowSurrogate))
            return (text.Value, index.Value);

        return null;
    }

    private bool ReadsNext(IOperation part) =>
        ElementReadBy(part) is var (text, index) && Inquiry.AreSame(text, Text) && IsNext(index);

    private bool IsNext(IOperation index) =>
        index.WithoutConversions() switch
        {
            IIncrementOrDecrementOperation { Kind: OperationKind.Increment, IsPostfix: false } step => Inquiry.AreSame(
                step.Target,
                Index
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
                when sum.RightOperand.IntegerConstant() == 1 => Inquiry.AreSame(sum.LeftOperand, Index),
            var other => other.IntegerConstant() is { } position && position == Index.IntegerConstant() + 1,
        };
}
