namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1008: an edit distance compares chars, and so counts a surrogate pair as two characters.</summary>
internal sealed class DistanceByCharRule() : Rule(Catalog.DistanceByChar)
{
    public const string Hamming = nameof(Hamming);
    public const string Levenshtein = nameof(Levenshtein);

    public override void Register(Triggers triggers) =>
        triggers.OnOperation<IBinaryOperation>(OperationKind.Binary, ComparesChars, Check);

    /// <summary>The distance that a comparison of two chars is the heart of, and its two texts.</summary>
    public static (string Kind, IOperation Left, IOperation Right)? Find(Inquiry inquiry, IBinaryOperation comparison)
    {
        var lambda = comparison.Ancestors().OfType<IAnonymousFunctionOperation>().FirstOrDefault();
        if (lambda?.ReceivingCall() is not { } zip || !zip.Is(Apis.AnyZip))
            return InLoop(inquiry, comparison);

        var left = zip.Argument(0)!;
        return left.Type.IsText() && IsCounted(zip.Operation) ? (Hamming, left, zip.Argument(1)!) : null;
    }

    public static bool ComparesChars(IBinaryOperation comparison) =>
        comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && IsVaryingChar(comparison.RightOperand.WithoutConversions())
        && IsVaryingChar(comparison.LeftOperand.WithoutConversions());

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var comparison = (IBinaryOperation)context.Operation;
        if (Find(inquiry, comparison) is not var (kind, left, right))
            return;
        if (inquiry.KnowsPairs(comparison.EnclosingFunction()))
            return;
        if (!inquiry.CharsOf(new(left)).MayHoldPairs() || !inquiry.CharsOf(new(right)).MayHoldPairs())
            return;
        if (!IsFirstComparison(inquiry, comparison))
            return;

        var evidence = new Evidence(inquiry.OriginOfText(left, comparison, BreaksOn.Emoji), Fate.KeptAt(comparison));
        context.Report(Catalog.DistanceByChar, comparison, evidence, kind, left, right);
    }

    private static (string Kind, IOperation Left, IOperation Right)? InLoop(
        Inquiry inquiry,
        IBinaryOperation comparison
    )
    {
        if (comparison.EnclosingLoops().FirstOrDefault() is not { } loop)
            return null;

        var takesMinimum = loop.Descendants().Any(part => part.Uses(Apis.AnyMin));
        if (!takesMinimum && !CountsDifferences(comparison, null))
            return null;
        if (SoleWalkOf(inquiry, comparison.LeftOperand) is not { } left)
            return null;
        if (SoleWalkOf(inquiry, comparison.RightOperand) is not { } right)
            return null;
        if (inquiry.AreSame(left.Text.Operation, right.Text.Operation))
            return null;
        if (left.Driver != right.Driver)
            return takesMinimum ? (Levenshtein, left.Text.Operation, right.Text.Operation) : null;

        var countsInStep = CountsDifferences(comparison, left.Index) && left.Index.IsSameAs(right.Index);
        return countsInStep ? (Hamming, left.Text.Operation, right.Text.Operation) : null;
    }

    /// <summary>A variant with transpositions compares more than once.</summary>
    private static bool IsFirstComparison(Inquiry inquiry, IBinaryOperation comparison)
    {
        var comparisons = comparison.PartsOfFunction().OfType<IBinaryOperation>().Where(ComparesChars);
        return comparisons.First(other => other == comparison || Find(inquiry, other) is not null) == comparison;
    }

    private static CharWalk? SoleWalkOf(Inquiry inquiry, IOperation unit) =>
        inquiry.WalksOf(new(unit.WithoutConversions())) is [{ IsSingle: false } walk] ? walk : null;

    private static bool IsVaryingChar(IOperation operand) =>
        operand.Kind != OperationKind.Literal && operand.Type.IsChar() && !operand.ConstantValue.HasValue;

    private static bool IsCounted(IOperation pairs)
    {
        if (pairs.ReceivingCall() is not { } next)
            return false;

        return next.Is(Apis.CountingQueries) || (next.Is(Apis.AnyWhere) && IsCounted(next.Operation));
    }

    /// <summary>As in <c>count += a == b ? 0 : 1</c> and <c>if (a != b) count++</c>.</summary>
    private static bool CountsDifferences(IBinaryOperation comparison, ISymbol? index)
    {
        if (comparison.Parent is not IConditionalOperation choice)
            return false;
        if (choice.Type.IsInteger())
            return choice.Parent is ICompoundAssignmentOperation;
        if (comparison.OperatorKind != BinaryOperatorKind.NotEquals)
            return false;

        var steps = choice.WhenTrue.Descendants().OfType<IIncrementOrDecrementOperation>();
        return steps.Any(step => !step.Target.Mentions(index));
    }
}
