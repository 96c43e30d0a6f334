namespace EncodingAnalyzers.Tracing;

/// <summary>Follows a value forwards through expressions, variables and helpers, to its uses.</summary>
internal sealed partial class ForwardTrace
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
    /// <param name="aliasesOnly">Follow only what shares the value's memory, and not into fields or callers.</param>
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
    public static List<Use> FromParameter(
        Inquiry inquiry,
        IParameterSymbol parameter,
        IBlockOperation body,
        Frame frame
    )
    {
        var trace = new ForwardTrace(inquiry, aliasesOnly: false);
        using var step = inquiry.Enter();
        trace.FollowParameter(parameter, body, new Value(body, frame));
        return trace.uses;
    }

    private void Follow(Value value)
    {
        if (!seen.Add(value))
            return;
        using var step = inquiry.Enter();
        if (step.IsPastBound)
            uses.Add(new(value, Gap.OutOfReach));
        else if (!TryPassOn(value))
            uses.Add(new(value));
    }

    /// <summary>Returns whether the value is only copied here, and was followed further.</summary>
    private bool TryPassOn(Value value)
    {
        var operation = value.Operation;
        switch (operation.Parent)
        {
            case IConversionOperation { OperatorMethod: { Parameters: [var parameter] } method }
                when method.IsInSource():
                return TryEnter(value, operation.Parent, method, parameter);
            case IConditionalAccessOperation access:
                return TryPassThroughAccess(access, value);
            case IAssignmentOperation store
            and (ISimpleAssignmentOperation or ICoalesceAssignmentOperation) when store.Value == operation:
                return TryFollowAssignment(store, value);
            case IFieldInitializerOperation { InitializedFields: [var field] }:
                FollowMember(field, value);
                return true;
            case IPropertyInitializerOperation { InitializedProperties: [var property] }:
                FollowMember(property, value);
                return true;
            case IReturnOperation result:
                FollowResult(result, value);
                return true;
        }

        if (ExpressionThatYields(operation) is { } outer)
            Follow(value.With(outer));
        else if (VariableThatReceives(operation) is { } target)
            FollowVariable(target, value);
        else if (ContinuationOf(value) is { Symbol.Parameters: [var task, ..] } continuation)
            FollowParameter(task, continuation.Body, value);
        else
            return TryPassThroughMember(value);

        return true;
    }

    /// <summary>The expression around the operation that has, or may have, the same value.</summary>
    private static IOperation? ExpressionThatYields(IOperation operation) =>
        operation.Parent switch
        {
            IConversionOperation or IAwaitOperation or ICoalesceOperation => operation.Parent,
            IAddressOfOperation or ITranslatedQueryOperation => operation.Parent,
            IConditionalOperation { Type: not null } choice when choice.Condition != operation => choice,
            { Kind: OperationKind.None } pinning when pinning.Syntax == operation.Syntax => pinning,
            ISwitchExpressionArmOperation arm when arm.Value == operation => arm.Parent,
            _ => null,
        };

    /// <summary>The lambda in <c>task.ContinueWith(done => ...)</c>.</summary>
    private static IAnonymousFunctionOperation? ContinuationOf(Value task)
    {
        if (task.Operation.Parent is not (IArgumentOperation or IInvocationOperation))
            return null;
        if (new Use(task) is not { IsSubject: true, Call: { } call } || !call.Is(Apis.ContinueWith))
            return null;

        return call.Argument(0).AsDelegateTarget() as IAnonymousFunctionOperation;
    }

    private bool TryPassThroughAccess(IConditionalAccessOperation access, Value value)
    {
        var receivers = access.WhenNotNull.DescendantsAndSelf().OfType<IConditionalAccessInstanceOperation>();
        IOperation? next = access.Operation == value.Operation ? receivers.FirstOrDefault() : access;
        if (next is null)
            return false;

        Follow(value.With(next));
        return true;
    }

    private bool TryPassThroughMember(Value value)
    {
        var use = new Use(value);
        if (use.Consumer is not { } consumer)
            return false;
        if (ViewTakenBy(use, consumer) is { } view && !(aliasesOnly && view == View.Copy))
        {
            Follow(value.With(consumer));
            return true;
        }

        if (use is not { Call: { } call, Parameter: { } parameter } || IsKnownEnd(use, call, parameter))
            return false;

        return TryEnter(value, consumer, call.Method, parameter);
    }

    private static View? ViewTakenBy(Use use, IOperation consumer)
    {
        var isSlice =
            consumer.AsElementAccess()?.Sequence == use.Operation && consumer.Type.IsSameAs(use.Operation.Type);
        if (isSlice)
            return consumer.Type is IArrayTypeSymbol ? View.Copy : View.Alias;

        return use.IsSubject ? Views.Table.Find(consumer.Member()) : null;
    }

    /// <summary>Whether the call itself says more about the value than its body would.</summary>
    private bool IsKnownEnd(Use use, Call call, IParameterSymbol parameter)
    {
        if (ByteProducers.Table.Find(call.Method) is not null)
            return true;
        if (parameter.Type.IsString())
            return call.IsConstructor && inquiry.Facts.IsComplaint(call.Operation);

        return !aliasesOnly && inquiry.Facts.IsRejectingBom(inquiry, use);
    }

    private bool TryEnter(Value argument, IOperation site, IMethodSymbol method, IParameterSymbol parameter)
    {
        if (staysInMember)
            return false;
        if (inquiry.Program.BodyOf(method, inquiry.Cancellation)?.Block is not { } body)
            return TryEnterRecord(argument, method, parameter);

        if (method.IsOverridable())
            uses.Add(new(argument, Gap.Unknown));
        if (Inquiry.Descend(argument.With(site), method) is { } frame)
            FollowParameter(parameter, body, new Value(argument.Operation, frame));
        else
            uses.Add(new(argument, Gap.OutOfReach));

        return true;
    }

    /// <summary>A positional record stores each argument in the property of the same name.</summary>
    private bool TryEnterRecord(Value argument, IMethodSymbol method, IParameterSymbol parameter)
    {
        if (method is not { MethodKind: MethodKind.Constructor, ContainingType.IsRecord: true } || !method.IsInSource())
            return false;
        if (method.ContainingType.GetMembers(parameter.Name) is not [var property])
            return false;

        FollowMember(property, argument);
        return true;
    }
}
