namespace EncodingAnalyzers.Tracing;

/// <summary>The few questions about text and bytes that tracing needs answered by the layer above it.</summary>
internal interface IValueFacts
{
    /// <summary>Whether every char of the text, or of the set of chars, is known to lie below the limit.</summary>
    bool HasOnlyUnitsBelow(Inquiry inquiry, IOperation text, long limit);

    /// <summary>The result of a call that tests the whole supposed sequence; null when it could be either.</summary>
    bool? TestSequence(Inquiry inquiry, Call call, Supposition supposed);

    /// <summary>The same for a comparison.</summary>
    bool? CompareSequence(
        Inquiry inquiry,
        IOperation left,
        IOperation right,
        BinaryOperatorKind kind,
        Supposition supposed
    );

    /// <summary>Whether the consumer only tells a person what has gone wrong, so that a trace ends there.</summary>
    bool IsComplaint(IOperation consumer);

    /// <summary>Whether the use goes to an API that is marked as rejecting a BOM, so that a trace ends there.</summary>
    bool IsRejectingBom(Inquiry inquiry, Use use);
}
