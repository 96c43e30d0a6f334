using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Tracing;

/// <summary>What a local, parameter, field or automatic property can hold where it is read.</summary>
internal static class VariableSources
{
    public static Sources? SourcesOfVariable(this Inquiry inquiry, Value read, bool endsAtGap)
    {
        if (read.Operation.Variable() is not { } variable) return null;
        var reaching = inquiry.Program.AccessesAround(read.Operation).Reaching(read.Operation);
        if (reaching.IsPastBound) return new Sources().Leave(Gap.OutOfReach);
        if (!variable.IsInSource() && variable is not IParameterSymbol && reaching.Writes.Count == 0) return null;

        var sources = new Sources { EndsAtGap = endsAtGap };
        foreach (var write in reaching.Writes) inquiry.AddWrite(sources, write, read.Frame);
        if (!reaching.SeesInitialValue) return sources;
        return variable is IParameterSymbol parameter ? inquiry.AddArguments(sources, parameter, read) : inquiry.AddStores(sources, variable);
    }

    /// <summary>What a call site passes for a parameter.</summary>
    public static Source? ArgumentAt(Value site, IParameterSymbol parameter) => site.Operation switch
    {
        IConversionOperation conversion => new(site.With(conversion.Operand)),
        IMethodReferenceOperation or IAnonymousFunctionOperation => ElementGivenTo(site, parameter),
        IPropertyReferenceOperation when parameter is { IsImplicitlyDeclared: true, Name: "value" } => Write.To(site.Operation)?.Assigned is { } assigned ? new(site.With(assigned)) : null,
        _ => Call.From(site.Operation)?.Argument(parameter.Ordinal) is { } argument ? new(site.With(argument)) : null,
    };

    /// <summary>The call that runs a lambda or method group on each element of a sequence.</summary>
    public static Call? IteratingCall(IOperation function) =>
        function.ReceivingCall() is { Subject: { } sequence } call && !call.Method.IsInSource() && sequence.Type.ElementType() is not null ? call : null;

    private static Source? ElementGivenTo(Value function, IParameterSymbol parameter) =>
        IteratingCall(function.Operation) is { } call && parameter.Ordinal == (call.Name == "Aggregate" ? 1 : 0) ? new(function.With(call.Subject!), call.Operation) : null;

    private static void AddWrite(this Inquiry inquiry, Sources sources, Write write, Frame? frame)
    {
        if (write.Assigned is { } assigned)
        {
            sources.Add(new(assigned, frame), assigned.Parent is IForEachLoopOperation loop && loop.Collection == assigned ? loop : null);
        }
        else if (write.Store is IDeconstructionAssignmentOperation whole && write.Target.Ancestors().OfType<ITupleOperation>().ToList() is [var targets])
        {
            inquiry.AddTupleElement(sources, new(whole.Value, frame), targets.Elements.IndexOf(ExecutionOrder.ChildHolding(targets, write.Target)!));
        }
        else if (write.Target.Ancestors().OfType<IArgumentOperation>().FirstOrDefault() is { Parameter: { } parameter } argument && argument.Parent == write.Store
            && Call.From(write.Store) is { } call && inquiry.Program.BodyOf(call.Method, inquiry.Cancellation)?.Block is { } body
            && Inquiry.Descend(new(write.Store, frame), call.Method) is { } callee)
        {
            foreach (var inner in inquiry.Program.AccessesAround(body).Writes(parameter))
            {
                if (inner.Assigned is null) sources.Leave(Gap.Unknown);
                else sources.Add(new(inner.Assigned, callee));
            }
        }
        else if (Call.From(write.Store)?.Is(Types.Array, "Resize") != true)
        {
            sources.Leave(Gap.Unknown);
        }
    }

    private static Sources AddArguments(this Inquiry inquiry, Sources sources, IParameterSymbol parameter, Value read)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method) return sources.Leave(Gap.Unknown);
        if (read.Frame?.Running(method) is { } frame) return sources.AddArgument(new(frame.Site, frame.Caller), parameter);
        if (method.MethodKind == MethodKind.AnonymousFunction)
        {
            var lambda = read.Operation.Ancestors().OfType<IAnonymousFunctionOperation>().FirstOrDefault(function => function.Symbol.IsSameAs(method));
            if (lambda?.Syntax is SimpleLambdaExpressionSyntax && lambda.Ancestors().Take(3).Any(parent => parent is IInvalidOperation)) return sources.Leave(Gap.OutOfReach);
            return lambda is null ? sources.Leave(Gap.Unknown) : sources.AddArgument(read.With(lambda), parameter);
        }

        return inquiry.AddCallers(sources, method, parameter);
    }

    private static Sources AddCallers(this Inquiry inquiry, Sources sources, IMethodSymbol method, IParameterSymbol parameter)
    {
        var isEntryPoint = method is { IsStatic: true, Name: WellKnownMemberNames.EntryPointMethodName or WellKnownMemberNames.TopLevelStatementsEntryPointMethodName };
        if (isEntryPoint) return sources.Leave(Gap.Outside);
        if (method.IsExternallyVisible()) sources.Leave(Gap.Outside);
        else if (method.FulfilsContract()) sources.Leave(Gap.Unknown);

        if (sources.IsSettled) return sources;

        var candidates = inquiry.Program.UsesOf(method.AssociatedSymbol ?? method, inquiry.Cancellation);
        if (candidates is null || !inquiry.CanBind(candidates)) sources.Leave(sources.Gap == Gap.None ? Gap.OutOfReach : Gap.Unknown);
        if (candidates is null) return sources;

        // A private method whose calls do not compile has callers, and nothing is known about them.
        var sites = inquiry.Bind(candidates);
        if (sites.Count == 0) return sources.Leave(candidates.Members > 0 && method.DeclaredAccessibility == Accessibility.Private ? Gap.OutOfReach : Gap.Unknown);
        foreach (var site in sites.Where(site => method.AssociatedSymbol is null || Write.To(site) is not null)) sources.AddArgument(new(site), parameter);
        return sources;
    }

    private static Sources AddArgument(this Sources sources, Value site, IParameterSymbol parameter) =>
        ArgumentAt(site, parameter) is { } argument ? sources.Add(argument.Value, argument.ElementVia) : sources.Leave(Gap.Unknown);

    private static Sources AddStores(this Inquiry inquiry, Sources sources, ISymbol member)
    {
        sources.AreShared = true;
        if (!member.IsInSource() || member.IsOverridable() || IsSetByOthers(member)) sources.Leave(Gap.Unknown);
        if (!member.IsInSource() || sources.IsSettled) return sources;

        var declaration = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(inquiry.Cancellation);
        var initializer = (declaration as VariableDeclaratorSyntax)?.Initializer ?? (declaration as PropertyDeclarationSyntax)?.Initializer;
        if (initializer is not null && inquiry.Program.OperationOf(initializer, inquiry.Cancellation) is ISymbolInitializerOperation initial) sources.Add(new(initial.Value));
        if (declaration is ParameterSyntax && PositionalParameter(member, declaration) is { ContainingSymbol: IMethodSymbol constructor } parameter)
        {
            inquiry.AddCallers(sources, constructor, parameter);
        }

        if (inquiry.Program.StoresOf(member, inquiry.Cancellation) is not { } candidates) return sources.Leave(Gap.Unknown);
        if (!inquiry.CanBind(candidates)) return sources.Gap == Gap.None ? sources.Leave(Gap.OutOfReach) : sources;
        foreach (var write in inquiry.Bind(candidates).Select(Write.To).OfType<Write>()) inquiry.AddWrite(sources, write, null);
        return sources.Items.Count == 0 ? sources.Leave(Gap.Unknown) : sources;
    }

    /// <summary>Public setters count even on internal types, since serializers call them.</summary>
    private static bool IsSetByOthers(ISymbol member) =>
        member is IPropertySymbol { SetMethod: { DeclaredAccessibility: Accessibility.Public or Accessibility.Protected } } property
            ? property.DeclaringSyntaxReferences is not [var declaration] || declaration.GetSyntax() is not ParameterSyntax
            : member is IFieldSymbol { IsReadOnly: false, IsConst: false } && member.IsExternallyVisible();

    private static IParameterSymbol? PositionalParameter(ISymbol property, SyntaxNode declaration) =>
        property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .FirstOrDefault(parameter => parameter.DeclaringSyntaxReferences.Any(reference => reference.Span == declaration.Span));
}
