namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1008.</summary>
internal sealed class DistanceByCharRule() : Rule(Catalog.DistanceByChar)
{
    public const string Hamming = "Hamming", Levenshtein = "Levenshtein";

    public override void Register(Triggers triggers) => triggers.OnOperation<IBinaryOperation>(OperationKind.Binary, ComparesChars, Check);

    /// <summary>The distance that a comparison of two chars is the heart of, and its two texts.</summary>
    public static (string Kind, IOperation Left, IOperation Right)? Find(Inquiry inquiry, IBinaryOperation comparison)
    {
        if (comparison.Ancestors().OfType<IAnonymousFunctionOperation>().FirstOrDefault()?.ReceivingCall() is { Name: "Zip" } zip)
        {
            return zip.Argument(0)!.Type.IsText() && IsCounted(zip.Operation) ? (Hamming, zip.Argument(0)!, zip.Argument(1)!) : null;
        }

        if (comparison.EnclosingLoops().FirstOrDefault() is not { } loop) return null;
        var takesMinimum = loop.Descendants().Any(part => part.Member()?.Name == "Min");
        if (!takesMinimum && !CountsDifferences(comparison, null)) return null;
        if (inquiry.WalksOf(new(comparison.LeftOperand.WithoutConversions())) is not [{ IsSingle: false } left]) return null;
        if (inquiry.WalksOf(new(comparison.RightOperand.WithoutConversions())) is not [{ IsSingle: false } right] || inquiry.AreSame(left.Text.Operation, right.Text.Operation)) return null;

        var kind = left.Driver == right.Driver ? (CountsDifferences(comparison, left.Index) && left.Index.IsSameAs(right.Index) ? Hamming : null)
            : takesMinimum ? Levenshtein : null;
        return kind is null ? null : (kind, left.Text.Operation, right.Text.Operation);
    }

    public static bool ComparesChars(IBinaryOperation comparison) => comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && IsVaryingChar(comparison.RightOperand.WithoutConversions()) && IsVaryingChar(comparison.LeftOperand.WithoutConversions());

    private static void Check(RuleContext context)
    {
        var (inquiry, comparison) = (context.Inquiry, (IBinaryOperation)context.Operation);
        if (Find(inquiry, comparison) is not var (kind, left, right) || inquiry.KnowsPairs(comparison.EnclosingFunction())) return;
        if (!inquiry.CharsOf(new(left)).MayHoldPairs() || !inquiry.CharsOf(new(right)).MayHoldPairs()) return;

        // A variant with transpositions compares more than once.
        var first = comparison.PartsOfFunction().OfType<IBinaryOperation>().First(other => ComparesChars(other) && (other == comparison || Find(inquiry, other) is not null));
        if (first == comparison) context.Report(Catalog.DistanceByChar, comparison, kind, left, right);
    }

    private static bool IsVaryingChar(IOperation operand) => operand.Kind != OperationKind.Literal && operand.Type.IsChar() && !operand.ConstantValue.HasValue;

    private static bool IsCounted(IOperation pairs) => pairs.ReceivingCall() is { } next && (next.Name is "Count" or "Sum" || (next.Name == "Where" && IsCounted(next.Operation)));

    private static bool CountsDifferences(IBinaryOperation comparison, ISymbol? index) => comparison.Parent is IConditionalOperation choice && (choice.Type.IsInteger()
        ? choice.Parent is ICompoundAssignmentOperation
        : comparison.OperatorKind == BinaryOperatorKind.NotEquals && choice.WhenTrue.Descendants().Any(part => part is IIncrementOrDecrementOperation step && !step.Target.Mentions(index)));
}
