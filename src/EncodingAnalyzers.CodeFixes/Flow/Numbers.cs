namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Follows a length or a position through arithmetic and locals, inside its member.</summary>
internal static class Numbers
{
    /// <summary>The places where the number, or one that is worked out from it, is put to use.</summary>
    public static List<Use> UsesOfNumber(this Inquiry inquiry, IOperation number)
    {
        var uses = new List<Use>();
        var seen = new HashSet<IOperation>();
        Follow(number);
        return uses;

        void Follow(IOperation value)
        {
            if (!seen.Add(value))
                return;

            var use = new Use(new(value));
            if (IsWorkedOutBy(use))
                Follow(use.Consumer!);
            else if (LocalThatTakes(use) is { } local)
                inquiry.Program.AccessesAround(value).Reads(local).ToList().ForEach(Follow);
            else
                uses.Add(use);
        }
    }

    /// <summary>The text, bytes or other sequence in which the use takes the number as a position or a count.</summary>
    public static IOperation? SequenceAt(this Use use)
    {
        if (use.Consumer.AsElementAccess() is var (sequence, _))
            return sequence;
        if (!use.Parameter.Is(Parameters.Positions) || use.Call is not { } call)
            return null;

        var inputs = call.Arguments.Select(argument => argument.Value.WithoutConversions());
        return inputs.FirstOrDefault(input => input.Type.IsText() || input.Type.IsBytes()) ?? call.Subject;
    }

    public static bool IsTest(this Use use) =>
        use.Consumer is IIsPatternOperation || (use.Consumer is IBinaryOperation test && test.IsComparison());

    /// <summary>Whether a length is only asked whether there is anything at all.</summary>
    public static bool IsTestForEmpty(this IOperation length) =>
        length.Parent is IBinaryOperation test
        && test.IsComparison()
        && test.OtherOperand(length).IntegerConstant() switch
        {
            0 => true,
            1 => test.OperatorKind is BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThanOrEqual,
            _ => false,
        };

    private static bool IsWorkedOutBy(Use use) =>
        use.Consumer switch
        {
            IRangeOperation or IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } => true,
            IConversionOperation => true,
            IBinaryOperation or IUnaryOperation or IConditionalOperation => use.Consumer.Type.IsNumber(),
            _ => use.Call?.Method.ContainingType.Is(Types.Math) == true,
        };

    private static ILocalSymbol? LocalThatTakes(Use use) =>
        use.Consumer switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            ISimpleAssignmentOperation store when store.Value == use.Operation => store.Target.Variable()
                as ILocalSymbol,
            _ => null,
        };
}
