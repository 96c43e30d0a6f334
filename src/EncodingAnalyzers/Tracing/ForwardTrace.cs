namespace EncodingAnalyzers.Tracing;

/// <summary>Follows a value forwards through expressions, variables and helpers, to its uses.</summary>
internal sealed class ForwardTrace
{
    private const int MaxReads = 200;

    private readonly Inquiry inquiry;
    private readonly bool aliasesOnly;
    private readonly HashSet<Value> seen = [];
    private readonly List<Use> uses = [];
    private bool staysInMember;

    private ForwardTrace(Inquiry inquiry, bool aliasesOnly)
    {
        this.inquiry = inquiry;
        this.aliasesOnly = aliasesOnly;
    }

    /// <param name="inquiry">The bounds to work within.</param>
    /// <param name="value">Where to start.</param>
    /// <param name="aliasesOnly">Follow only what shares the value's memory, and stay out of fields and callers.</param>
    public static List<Use> From(Inquiry inquiry, Value value, bool aliasesOnly = false)
    {
        var trace = new ForwardTrace(inquiry, aliasesOnly);
        trace.Follow(value);
        return trace.uses;
    }

    /// <summary>The uses in the value's own member, found without binding any other.</summary>
    public static List<Use> Nearby(Inquiry inquiry, IOperation value)
    {
        var trace = new ForwardTrace(inquiry, aliasesOnly: false) { staysInMember = true };
        trace.Follow(new(value));
        return trace.uses;
    }

    /// <summary>The uses of a parameter inside its method.</summary>
    public static List<Use> FromParameter(Inquiry inquiry, IParameterSymbol parameter, IBlockOperation body, Frame frame)
    {
        var trace = new ForwardTrace(inquiry, aliasesOnly: false);
        using var step = inquiry.Enter();
        trace.FollowParameter(parameter, body, new Value(body, frame));
        return trace.uses;
    }

    private void Follow(Value value)
    {
        if (!seen.Add(value)) return;
        using var step = inquiry.Enter();
        if (step.IsPastBound) uses.Add(new(value, Gap.OutOfReach));
        else if (!TryPassOn(value)) uses.Add(new(value));
    }

    private bool TryPassOn(Value value)
    {
        var operation = value.Operation;
        switch (operation.Parent)
        {
            case IConversionOperation { OperatorMethod: { Parameters: [var parameter] } method } conversion when method.IsInSource():
                return TryEnter(value, conversion, method, parameter);
            case IConversionOperation or IAwaitOperation or ICoalesceOperation or IAddressOfOperation or ITranslatedQueryOperation:
            case IConditionalOperation { Type: not null } choice when choice.Condition != operation:
            case { Kind: OperationKind.None } pinning when pinning.Syntax == operation.Syntax:
                Follow(value.With(operation.Parent));
                return true;
            case ISwitchExpressionArmOperation arm when arm.Value == operation:
                Follow(value.With(arm.Parent!));
                return true;
            case IConditionalAccessOperation access:
                var next = access.Operation != operation ? access : access.WhenNotNull.DescendantsAndSelf().OfType<IConditionalAccessInstanceOperation>().FirstOrDefault() as IOperation;
                if (next is not null) Follow(value.With(next));
                return next is not null;
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator }:
                FollowVariable(declarator, value);
                return true;
            case IFieldInitializerOperation { InitializedFields: [var field] }:
                FollowMember(field, value);
                return true;
            case IPropertyInitializerOperation { InitializedProperties: [var property] }:
                FollowMember(property, value);
                return true;
            case IAssignmentOperation assignment and (ISimpleAssignmentOperation or ICoalesceAssignmentOperation) when assignment.Value == operation:
                if (assignment.Parent is not (IExpressionStatementOperation or IObjectOrCollectionInitializerOperation)) Follow(value.With(assignment));
                if (assignment.Target.Variable() is not { } variable || !(variable.IsInSource() || variable is IParameterSymbol)) return false;
                FollowVariable(assignment.Target, value);
                return true;
            case ITupleOperation tuple when tuple.Ancestors().FirstOrDefault(parent => parent is not IConversionOperation) is IDeconstructionAssignmentOperation whole
                && whole.Target.Descendants().FirstOrDefault(part => part.Variable() is not null && Write.To(part)?.Assigned == operation) is { } element:
                FollowVariable(element, value);
                return true;
            case IIsPatternOperation test when test.Pattern.DescendantsAndSelf().FirstOrDefault(part => part.Variable() is ILocalSymbol && part is IPatternOperation) is { } declared:
                FollowVariable(declared, value);
                return true;
            case IArgumentOperation or IInvocationOperation when new Use(value) is { IsSubject: true, Call: { Name: "ContinueWith" } call }
                && call.Argument(0).AsDelegateTarget() is IAnonymousFunctionOperation { Symbol.Parameters: [var task, ..] } continuation:
                FollowParameter(task, continuation.Body, value);
                return true;
            case IReturnOperation result:
                FollowResult(result, value);
                return true;
            default:
                return TryPassThroughMember(value);
        }
    }

    private bool TryPassThroughMember(Value value)
    {
        var use = new Use(value);
        if (use.Consumer is not { } consumer) return false;

        var isSlice = consumer.AsElementAccess() is var (sequence, _) && sequence == value.Operation && consumer.Type.IsSameAs(sequence.Type);
        var view = isSlice ? (consumer.Type is IArrayTypeSymbol ? View.Copy : View.Alias) : use.IsSubject ? Views.Table.Find(consumer.Member()) : null;
        if (view is not null && !(aliasesOnly && view == View.Copy))
        {
            Follow(value.With(consumer));
            return true;
        }

        return use is { Call: { } call, Parameter: { } parameter } && ByteProducers.Table.Find(call.Method) is null && !(call.IsConstructor && parameter.Type.IsString() && consumer.IsComplaint())
            && (aliasesOnly || parameter.Type.IsString() || !inquiry.IsRejectingBom(use)) && TryEnter(value, consumer, call.Method, parameter);
    }

    private bool TryEnter(Value argument, IOperation site, IMethodSymbol method, IParameterSymbol parameter)
    {
        if (staysInMember) return false;
        if (inquiry.Program.BodyOf(method, inquiry.Cancellation)?.Block is not { } body)
        {
            var positional = method is { MethodKind: MethodKind.Constructor, ContainingType.IsRecord: true } && method.IsInSource();
            if (!positional || method.ContainingType.GetMembers(parameter.Name) is not [var property]) return false;
            FollowMember(property, argument);
            return true;
        }

        if (method.IsOverridable()) uses.Add(new(argument, Gap.Unknown));
        if (Inquiry.Descend(argument.With(site), method) is { } frame) FollowParameter(parameter, body, new Value(argument.Operation, frame));
        else uses.Add(new(argument, Gap.OutOfReach));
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

        if (variable is IParameterSymbol { RefKind: not RefKind.None }) uses.Add(new(value, Gap.Outside));
        FollowReads(inquiry.Program.AccessesAround(target), variable, value, reaching => reaching.Writes.Any(write => write.Target == target));
    }

    private void FollowReads(VariableAccesses accesses, ISymbol variable, Value value, Func<ReachingWrites, bool> sees)
    {
        var reads = accesses.Reads(variable);
        if (reads.Count > MaxReads || reads.Any(read => accesses.Reaching(read).IsPastBound))
        {
            uses.Add(new(value, Gap.OutOfReach));
            return;
        }

        foreach (var read in reads.Where(read => sees(accesses.Reaching(read)))) Follow(value.With(read));
    }

    private void FollowMember(ISymbol member, Value value)
    {
        var references = ReferencesTo(member);
        if (references is null) uses.Add(new(value, Gap.Unknown));
        else if (member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected) uses.Add(new(value, member.IsExternallyVisible() ? Gap.Outside : Gap.Unknown));
        foreach (var read in references?.Where(reference => Write.To(reference) is null) ?? []) Follow(new(read));
    }

    private List<IOperation>? ReferencesTo(ISymbol member) =>
        aliasesOnly || staysInMember || inquiry.Program.UsesOf(member, inquiry.Cancellation) is not { } candidates || !inquiry.CanBind(candidates) ? null : inquiry.Bind(candidates);

    private void FollowResult(IReturnOperation result, Value value)
    {
        if (result.Ancestors().FirstOrDefault(OperationFacts.IsFunction) is IAnonymousFunctionOperation lambda)
        {
            if (lambda.ReceivingCall() is { Name: "Select" or "SelectMany" or "ConvertAll" or "Run" } call && !call.Method.IsInSource()) Follow(value.With(call.Operation));
            else uses.Add(new(value, Gap.Unknown));
        }
        else if (result.EnclosingSymbol() is not IMethodSymbol method)
        {
            uses.Add(new(value, Gap.Unknown));
        }
        else if (value.Frame?.Running(method) is { } frame)
        {
            Follow(new(frame.Site, frame.Caller));
        }
        else
        {
            var sites = ReferencesTo(method.AssociatedSymbol ?? method);
            if (method.IsExternallyVisible()) uses.Add(new(value, Gap.Outside));
            else if (sites is not { Count: > 0 } || method.FulfilsContract()) uses.Add(new(value, Gap.Unknown));
            foreach (var site in sites?.Where(site => Write.To(site) is null) ?? []) Follow(new(site));
        }
    }
}
