using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Tracing;

/// <summary>What a local, parameter, field or automatic property can hold where it is read.</summary>
internal static class VariableSources
{
    // From a lambda up to the call that takes it.
    private const int LevelsToCall = 3;

    public static Sources? SourcesOfVariable(this Inquiry inquiry, Value read, bool endsAtGap)
    {
        if (read.Operation.Variable() is not { } variable)
            return null;
        var reaching = inquiry.Program.AccessesAround(read.Operation).Reaching(read.Operation);
        if (reaching.IsPastBound)
            return new Sources().Leave(Gap.OutOfReach);
        if (!variable.IsInSource() && variable is not IParameterSymbol && reaching.Writes.Count == 0)
            return null;

        var sources = new Sources { EndsAtGap = endsAtGap };
        foreach (var write in reaching.Writes)
            inquiry.AddWrite(sources, write, read.Frame);
        if (!reaching.SeesInitialValue)
            return sources;
        return variable is IParameterSymbol parameter
            ? inquiry.AddArguments(sources, parameter, read)
            : inquiry.AddStores(sources, variable);
    }

    /// <summary>What a call site passes for a parameter.</summary>
    public static Source? ArgumentAt(Value site, IParameterSymbol parameter) =>
        site.Operation switch
        {
            IConversionOperation conversion => new(site.With(conversion.Operand)),
            IMethodReferenceOperation or IAnonymousFunctionOperation => ElementGivenTo(site, parameter),
            IPropertyReferenceOperation when IsSetterValue(parameter) => Write.To(site.Operation)?.Assigned
                is { } assigned
                ? new(site.With(assigned))
                : null,
            _ => Call.From(site.Operation)?.Argument(parameter.Ordinal) is { } argument
                ? new(site.With(argument))
                : null,
        };

    /// <summary>The call that runs a lambda or method group on each element of a sequence.</summary>
    public static Call? IteratingCall(IOperation function)
    {
        if (function.ReceivingCall() is not { Subject: { } sequence } call || call.Method.IsInSource())
            return null;

        return sequence.Type.ElementType() is null ? null : call;
    }

    private static bool IsSetterValue(IParameterSymbol parameter) =>
        parameter.IsImplicitlyDeclared && parameter.Is(Parameters.Value);

    private static Source? ElementGivenTo(Value function, IParameterSymbol parameter)
    {
        if (IteratingCall(function.Operation) is not { } call)
            return null;

        var elementOrdinal = call.Is(Apis.Aggregate) ? 1 : 0;
        return parameter.Ordinal == elementOrdinal ? new(function.With(call.Subject!), call.Operation) : null;
    }

    private static void AddWrite(this Inquiry inquiry, Sources sources, Write write, Frame? frame)
    {
        if (write.Assigned is { } assigned)
        {
            var elementVia = assigned.Parent is IForEachLoopOperation loop && loop.Collection == assigned ? loop : null;
            sources.Add(new(assigned, frame), elementVia);
            return;
        }

        if (inquiry.TryAddDeconstructed(sources, write, frame) || inquiry.TryAddWritesOfCallee(sources, write, frame))
            return;

        // A resized array keeps its content.
        if (!write.Store.Uses(Apis.ArrayResize))
            sources.Leave(Gap.Unknown);
    }

    private static bool TryAddDeconstructed(this Inquiry inquiry, Sources sources, Write write, Frame? frame)
    {
        if (write.Store is not IDeconstructionAssignmentOperation whole)
            return false;
        if (write.Target.Ancestors().OfType<ITupleOperation>().ToList() is not [var targets])
            return false;

        var position = targets.Elements.IndexOf(ExecutionOrder.ChildHolding(targets, write.Target)!);
        inquiry.AddTupleElement(sources, new(whole.Value, frame), position);
        return true;
    }

    /// <summary>Adds what a helper stores into an <c>out</c> or <c>ref</c> argument.</summary>
    private static bool TryAddWritesOfCallee(this Inquiry inquiry, Sources sources, Write write, Frame? frame)
    {
        var argument = write.Target.Ancestors().OfType<IArgumentOperation>().FirstOrDefault();
        if (argument?.Parameter is not { } parameter || argument.Parent != write.Store)
            return false;
        if (Call.From(write.Store) is not { } call)
            return false;
        if (inquiry.Program.BodyOf(call.Method, inquiry.Cancellation)?.Block is not { } body)
            return false;
        if (Inquiry.Descend(new(write.Store, frame), call.Method) is not { } callee)
            return false;

        foreach (var inner in inquiry.Program.AccessesAround(body).Writes(parameter))
        {
            if (inner.Assigned is null)
                sources.Leave(Gap.Unknown);
            else
                sources.Add(new(inner.Assigned, callee));
        }

        return true;
    }

    private static Sources AddArguments(this Inquiry inquiry, Sources sources, IParameterSymbol parameter, Value read)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method)
            return sources.Leave(Gap.Unknown);
        if (read.Frame?.Running(method) is { } frame)
            return sources.AddArgument(new(frame.Site, frame.Caller), parameter);
        if (method.MethodKind != MethodKind.AnonymousFunction)
            return inquiry.AddCallers(sources, method, parameter);
        if (read.Operation.EnclosingLambda(method) is not { } lambda)
            return sources.Leave(Gap.Unknown);

        return IsInBrokenCall(lambda)
            ? sources.Leave(Gap.OutOfReach)
            : sources.AddArgument(read.With(lambda), parameter);
    }

    private static bool IsInBrokenCall(IAnonymousFunctionOperation lambda) =>
        lambda.Syntax is SimpleLambdaExpressionSyntax
        && lambda.Ancestors().Take(LevelsToCall).Any(parent => parent is IInvalidOperation);

    private static Sources AddCallers(
        this Inquiry inquiry,
        Sources sources,
        IMethodSymbol method,
        IParameterSymbol parameter
    )
    {
        if (method.IsStatic && method.Is(Apis.EntryPoint))
            return sources.Leave(Gap.Outside);

        if (inquiry.IsThorough)
            return inquiry.AddAllCallers(sources, method, parameter);

        if (method.IsExternallyVisible())
            sources.Leave(Gap.Outside);
        else if (method.FulfilsContract())
            sources.Leave(Gap.Unknown);
        if (sources.IsSettled)
            return sources;

        var candidates = inquiry.Program.UsesOf(method.AssociatedSymbol ?? method, inquiry.Cancellation);
        if (candidates is null || !inquiry.CanBind(candidates))
            sources.Leave(sources.Gap == Gap.None ? Gap.OutOfReach : Gap.Unknown);
        if (candidates is null)
            return sources;

        var sites = inquiry.Bind(candidates);
        if (sites.Count == 0)
        {
            // A private method whose calls do not compile has callers, and nothing is known about them.
            var hasBrokenCalls = candidates.Members > 0 && method.DeclaredAccessibility == Accessibility.Private;
            return sources.Leave(hasBrokenCalls ? Gap.OutOfReach : Gap.Unknown);
        }

        foreach (var site in sites.Where(site => method.AssociatedSymbol is null || Write.To(site) is not null))
            sources.AddArgument(new(site), parameter);

        return sources;
    }

    public static Sources AddArgument(this Sources sources, Value site, IParameterSymbol parameter) =>
        ArgumentAt(site, parameter) is { } argument
            ? sources.Add(argument.Value, argument.ElementVia)
            : sources.Leave(Gap.Unknown);

    private static Sources AddStores(this Inquiry inquiry, Sources sources, ISymbol member)
    {
        sources.AreShared = true;
        if (!member.IsInSource() || member.IsOverridable() || IsSetByOthers(member))
            sources.Leave(Gap.Unknown);
        if (inquiry.IsThorough && IsSetUnseen(inquiry, member))
            sources.Leave(Gap.Outside);
        if (!member.IsInSource() || sources.IsSettled)
            return sources;

        inquiry.AddInitialValue(sources, member);
        if (inquiry.Program.StoresOf(member, inquiry.Cancellation) is not { } candidates)
            return sources.Leave(Gap.Unknown);
        if (!inquiry.CanBind(candidates))
            return sources.Gap == Gap.None ? sources.Leave(Gap.OutOfReach) : sources;
        foreach (var write in inquiry.Bind(candidates).Select(Write.To).OfType<Write>())
            inquiry.AddWrite(sources, write, null);
        return sources.Items.Count == 0 ? sources.Leave(Gap.Unknown) : sources;
    }

    /// <summary>Adds a member's initializer, or the arguments for a record's positional property.</summary>
    private static void AddInitialValue(this Inquiry inquiry, Sources sources, ISymbol member)
    {
        var declaration = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(inquiry.Cancellation);
        if (declaration is ParameterSyntax)
        {
            if (PositionalParameter(member, declaration) is { ContainingSymbol: IMethodSymbol constructor } parameter)
                inquiry.AddCallers(sources, constructor, parameter);

            return;
        }

        var initializer = (declaration as VariableDeclaratorSyntax)?.Initializer
            ?? (declaration as PropertyDeclarationSyntax)?.Initializer;
        if (initializer is null)
            return;
        if (inquiry.Program.OperationOf(initializer, inquiry.Cancellation) is ISymbolInitializerOperation initial)
            sources.Add(new(initial.Value));
    }

    /// <summary>Public setters count even on internal types, since serializers call them.</summary>
    private static bool IsSetByOthers(ISymbol member) =>
        member switch
        {
            IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public or Accessibility.Protected } =>
                !IsPositional(member),
            IFieldSymbol { IsReadOnly: false, IsConst: false } => member.IsExternallyVisible(),
            _ => false,
        };

    private static bool IsSetUnseen(Inquiry inquiry, ISymbol member) =>
        IsSetByOthers(member) && (member is IPropertySymbol || inquiry.Program.IsOpenToOthers(member));

    private static bool IsPositional(ISymbol property) =>
        property.DeclaringSyntaxReferences is [var declaration] && declaration.GetSyntax() is ParameterSyntax;

    private static IParameterSymbol? PositionalParameter(ISymbol property, SyntaxNode declaration)
    {
        var parameters = property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters);
        return parameters.FirstOrDefault(parameter =>
            parameter.DeclaringSyntaxReferences.Any(reference => reference.Span == declaration.Span)
        );
    }
}
