namespace EncodingAnalyzers.Tracing;

// From a store or a return to the places that read the value again.
internal sealed partial class ForwardTrace
{
    /// <summary>The variable that a declaration, a deconstruction or a pattern gives the value to.</summary>
    private static IOperation? VariableThatReceives(IOperation operation) =>
        operation.Parent switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator,
            ITupleOperation tuple => DeconstructedInto(tuple, operation),
            IIsPatternOperation test => test.Pattern.DescendantsAndSelf().FirstOrDefault(DeclaresLocal),
            _ => null,
        };

    private static bool DeclaresLocal(IOperation part) => part is IPatternOperation && part.Variable() is ILocalSymbol;

    private static IOperation? DeconstructedInto(ITupleOperation tuple, IOperation element)
    {
        var consumer = tuple.Ancestors().FirstOrDefault(parent => parent is not IConversionOperation);
        if (consumer is not IDeconstructionAssignmentOperation assignment)
            return null;

        var targets = assignment.Target.Descendants().Where(part => part.Variable() is not null);
        return targets.FirstOrDefault(target => Write.To(target)?.Assigned == element);
    }

    private bool TryFollowAssignment(IAssignmentOperation assignment, Value value)
    {
        var isResultUsed =
            assignment.Parent is not (IExpressionStatementOperation or IObjectOrCollectionInitializerOperation);
        if (isResultUsed)
            Follow(value.With(assignment));

        if (assignment.Target.Variable() is not { } variable)
            return false;
        if (!variable.IsInSource() && variable is not IParameterSymbol)
            return false;

        FollowVariable(assignment.Target, value);
        return true;
    }

    private void FollowParameter(IParameterSymbol parameter, IBlockOperation body, Value inside) =>
        FollowReads(inquiry.Program.AccessesAround(body), parameter, inside, reaching => reaching.SeesInitialValue);

    private void FollowVariable(IOperation target, Value value)
    {
        var variable = target.Variable()!;
        if (variable is IFieldSymbol or IPropertySymbol)
        {
            FollowMember(variable, value);
            return;
        }

        if (variable is IParameterSymbol { RefKind: not RefKind.None })
            uses.Add(new(value, Gap.Outside));

        var accesses = inquiry.Program.AccessesAround(target);
        FollowReads(accesses, variable, value, reaching => reaching.Writes.Any(write => write.Target == target));
    }

    private void FollowReads(VariableAccesses accesses, ISymbol variable, Value value, Func<ReachingWrites, bool> sees)
    {
        var reads = accesses.Reads(variable);
        if (reads.Count > MaxReads || reads.Any(read => accesses.Reaching(read).IsPastBound))
        {
            uses.Add(new(value, Gap.OutOfReach));
            return;
        }

        foreach (var read in reads.Where(read => sees(accesses.Reaching(read))))
            Follow(value.With(read));
    }

    private void FollowMember(ISymbol member, Value value)
    {
        var references = ReferencesTo(member);
        if (references is null)
            uses.Add(new(value, Gap.Unknown));
        else if (member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected)
            uses.Add(new(value, member.IsExternallyVisible() ? Gap.Outside : Gap.Unknown));

        FollowReadsAmong(references);
    }

    private void FollowResult(IReturnOperation result, Value value)
    {
        if (result.Ancestors().FirstOrDefault(OperationFacts.IsFunction) is IAnonymousFunctionOperation lambda)
            FollowOutOfLambda(lambda, value);
        else if (result.EnclosingSymbol() is not IMethodSymbol method)
            uses.Add(new(value, Gap.Unknown));
        else if (value.Frame?.Running(method) is { } frame)
            Follow(new(frame.Site, frame.Caller));
        else
            FollowToCallers(method, value);
    }

    private void FollowOutOfLambda(IAnonymousFunctionOperation lambda, Value value)
    {
        if (lambda.ReceivingCall() is { } call && call.Is(Apis.YieldingLambdaResults) && !call.Method.IsInSource())
            Follow(value.With(call.Operation));
        else
            uses.Add(new(value, Gap.Unknown));
    }

    private void FollowToCallers(IMethodSymbol method, Value value)
    {
        var sites = ReferencesTo(method.AssociatedSymbol ?? method);
        if (method.IsExternallyVisible())
            uses.Add(new(value, Gap.Outside));
        else if (sites is not { Count: > 0 } || method.FulfilsContract())
            uses.Add(new(value, Gap.Unknown));

        FollowReadsAmong(sites);
    }

    private void FollowReadsAmong(List<IOperation>? references)
    {
        foreach (var read in references?.Where(reference => Write.To(reference) is null) ?? [])
            Follow(new(read));
    }

    /// <summary>Null when they are out of this trace's reach.</summary>
    private List<IOperation>? ReferencesTo(ISymbol member)
    {
        if (aliasesOnly || staysInMember)
            return null;
        if (inquiry.Program.UsesOf(member, inquiry.Cancellation) is not { } candidates)
            return null;

        return inquiry.CanBind(candidates) ? inquiry.Bind(candidates) : null;
    }
}
