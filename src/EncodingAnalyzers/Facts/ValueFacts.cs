namespace EncodingAnalyzers.Facts;

/// <summary>Answers the questions that tracing has about text and bytes.</summary>
internal sealed class ValueFacts : IValueFacts
{
    public static readonly ValueFacts Instance = new();

    private ValueFacts() { }

    public bool HasOnlyUnitsBelow(Inquiry inquiry, IOperation text, long limit) =>
        inquiry.CharsOf(new(text)).IsBelow(limit);

    public bool? TestSequence(Inquiry inquiry, Call call, Supposition supposed) => inquiry.TestSequence(call, supposed);

    public bool? CompareSequence(
        Inquiry inquiry,
        IOperation left,
        IOperation right,
        BinaryOperatorKind kind,
        Supposition supposed
    ) => inquiry.CompareSequence(left, right, kind, supposed);

    public bool IsComplaint(IOperation consumer) => consumer.IsComplaint();

    public bool IsRejectingBom(Inquiry inquiry, Use use) => inquiry.IsRejectingBom(use);
}
