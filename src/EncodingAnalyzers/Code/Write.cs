namespace EncodingAnalyzers.Code;

/// <summary>A store into a variable.</summary>
/// <param name="Target">The reference or declaration that names the variable.</param>
/// <param name="Store">The operation at whose end the store has happened.</param>
/// <param name="Assigned">
/// The value stored, or the collection that it is an element of; null when that is not an expression.
/// </param>
internal sealed record Write(IOperation Target, IOperation Store, IOperation? Assigned)
{
    /// <summary>Whether the old value can survive, as with <c>??=</c> and <c>ref</c>.</summary>
    public bool IsOptional =>
        Store is ICoalesceAssignmentOperation || Target.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref };

    /// <summary>The store that the operation is the target of, if any.</summary>
    public static Write? To(IOperation target)
    {
        var outer = target.Parent is IDeclarationExpressionOperation declaration ? declaration : target;
        return (target, outer.Parent) switch
        {
            (_, IForEachLoopOperation loop) when loop.LoopControlVariable == outer => new(
                target,
                target,
                loop.Collection
            ),
            (IVariableDeclaratorOperation { Initializer: { } initializer }, _) => new(
                target,
                target,
                initializer.Value
            ),
            (IVariableDeclaratorOperation, ICatchClauseOperation) => new(target, target, null),
            (IPatternOperation, var parent) => new(target, target, Tested(parent)),
            (_, ICompoundAssignmentOperation compound) when compound.Target == outer => new(target, compound, compound),
            (_, IAssignmentOperation assignment) when assignment.Target == outer => new(
                target,
                assignment,
                assignment.Value
            ),
            (_, IIncrementOrDecrementOperation step) => new(target, step, step),
            (_, IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out, Parent: { } call }) => new(
                target,
                call,
                null
            ),
            (_, ITupleOperation tuple) => Deconstructed(target, outer, tuple),
            _ => null,
        };
    }

    private static IOperation? Tested(IOperation? parent) =>
        parent switch
        {
            IIsPatternOperation test => test.Value,
            INegatedPatternOperation or IBinaryPatternOperation => Tested(parent.Parent),
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
            IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
            _ => null,
        };

    private static Write? Deconstructed(IOperation target, IOperation element, ITupleOperation tuple)
    {
        var whole = tuple.Ancestors().TakeWhile(IsPartOfTarget).LastOrDefault() ?? tuple;
        if (whole.Parent is IForEachLoopOperation loop && loop.LoopControlVariable == whole)
            return new(target, target, null);
        if (whole.Parent is not IDeconstructionAssignmentOperation assignment || assignment.Target != whole)
            return null;

        return new(target, assignment, ValueFor(element, tuple, assignment.Value));
    }

    private static bool IsPartOfTarget(IOperation operation) =>
        operation is ITupleOperation or IDeclarationExpressionOperation;

    /// <summary>What one element of a flat tuple gets from a tuple literal.</summary>
    private static IOperation? ValueFor(IOperation element, ITupleOperation targets, IOperation value)
    {
        if (targets.Parent is ITupleOperation || value.WithoutConversions() is not ITupleOperation literal)
            return null;
        if (literal.Elements.Length != targets.Elements.Length)
            return null;

        return literal.Elements[targets.Elements.IndexOf(element)];
    }
}
