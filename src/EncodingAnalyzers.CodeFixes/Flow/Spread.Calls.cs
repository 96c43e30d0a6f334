namespace EncodingAnalyzers.CodeFixes.Flow;

// Through the calls that take the value.
internal sealed partial class Spread
{
    private void Pass(IOperation taker, IParameterSymbol parameter)
    {
        if (Call.From(taker) is not { } call)
        {
            // The key of an indexer.
            if (followsProducts)
                Fill(taker.Subject());
            return;
        }

        if (call.Method.IsInSource())
        {
            Enter(call, parameter);
            return;
        }

        if (call.Is(Apis.AppendFormatted))
            Add(taker.Ancestors().OfType<IInterpolatedStringOperation>().FirstOrDefault());
        else if (KeepsArguments(call))
            Fill(call.Instance);

        if (followsProducts)
            FillOtherArguments(call);
        if (!call.Method.ReturnsVoid || call.IsConstructor)
            AddResult(taker);
    }

    private static bool KeepsArguments(Call call) =>
        call.Is(Apis.Adding)
        || call.Is(Apis.TextComposition)
        || call.Name.StartsWith(Markers.WritePrefix, StringComparison.Ordinal);

    private void UseAsReceiver(IInvocationOperation call)
    {
        if (followsProducts)
            FillOtherArguments(Call.From(call)!);
        if (!call.TargetMethod.IsInSource())
            AddResult(call);
    }

    private void AddResult(IOperation call)
    {
        if (MayHoldValue(call))
            Add(call);
    }

    /// <summary>As in <c>Serialize(stream, value)</c> and <c>bytes.CopyTo(record, 0)</c>.</summary>
    private void FillOtherArguments(Call call)
    {
        foreach (var argument in call.Arguments.Where(argument => !Holds(argument.Value)))
        {
            var type = argument.Value.WithoutConversions().Type;
            var isWriter = type.IsStream() || type.Inherits(Types.TextWriter) || type.Inherits(Types.XmlWriter);
            if (isWriter || argument.Parameter.Is(Parameters.CopyTarget))
                Fill(argument.Value);
        }
    }

    private void Enter(Call call, IParameterSymbol parameter)
    {
        var code = solution.BodiesOf(call.Method).SelectMany(body => body.Block?.Descendants() ?? []);
        AddAll(code.OfType<IParameterReferenceOperation>().Where(read => read.Parameter.Name == parameter.Name));
        if (!call.IsConstructor)
            return;

        // A positional record keeps each argument in the property of the same name.
        if (call.Method.ContainingType.GetMembers(parameter.Name) is [IPropertySymbol property])
            AddReads(property, call.Operation);
        if (followsProducts)
            Add(call.Operation);
    }
}
