namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: does this use give the same outcome for a damaged value as for a sound one?</summary>
internal static class SparedUses
{
    private const int MaxStatements = 20;

    public static bool IsSpared(this Inquiry inquiry, Destination destination, BreakingInput breaksOn) =>
        breaksOn.Damage switch
        {
            Damage.ChangesNonAscii => inquiry.SparesNonAscii(destination),
            Damage.LeavesHalfPair => inquiry.SparesHalfPair(destination),
            Damage.AddsChars => destination.Use.Call?.Is(Apis.SearchPastStart) == true,
            _ => false,
        };

    /// <summary>Whether the value is stored where a later statement stores another, before anything can read it.</summary>
    public static bool IsOverwritten(this Inquiry inquiry, IOperation value)
    {
        if (StoreOf(value) is not { } first || value.EnclosingStatement() is not { Parent: IBlockOperation block } own)
            return false;
        if (first.Target.Variable() is not { } variable)
            return false;

        var owner = (first.Target as IMemberReferenceOperation)?.Instance.Variable();
        var later = block.Operations.Skip(block.Operations.IndexOf(own) + 1).Take(MaxStatements);
        foreach (var statement in later)
        {
            var store = (statement as IExpressionStatementOperation)?.Operation as ISimpleAssignmentOperation;
            if (store is not null && Stores(store.Target))
                return !store.Value.Mentions(variable);
            if (statement.Descendants().Any(part => MayRead(part, variable, owner)))
                return false;
        }

        return false;

        bool Stores(IOperation target) =>
            variable is ILocalSymbol ? target.Variable().IsSameAs(variable) : inquiry.AreSame(target, first.Target);
    }

    private static Write? StoreOf(IOperation value) =>
        value.WithConversions().Parent switch
        {
            ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } store => Write.To(store.Target),
            IVariableInitializerOperation { Parent: { } declarator } => Write.To(declarator),
            _ => null,
        };

    private static bool MayRead(IOperation part, ISymbol variable, ISymbol? owner)
    {
        if (part is IReturnOperation or IBranchOperation || part.Variable().IsSameAs(variable))
            return true;
        if (variable is ILocalSymbol)
            return false;

        // Setting the owner's other properties reads nothing, while any call may read a field of this object.
        return owner is null
            ? part is IInvocationOperation
            : part.Variable().IsSameAs(owner) && part.Parent is not IPropertyReferenceOperation;
    }

    private static bool SparesNonAscii(this Inquiry inquiry, Destination destination)
    {
        if (destination.Sink == Sink.Complaint)
            return false;

        return inquiry.OnlyMattersAsAscii([destination]) || inquiry.DropsNonAscii(destination.Use);
    }

    private static bool SparesHalfPair(this Inquiry inquiry, Destination destination)
    {
        var use = destination.Use;
        if (destination.Sink is Sink.Compared or Sink.Searched or Sink.Parsed or Sink.Measured or Sink.Discarded)
            return true;
        if (use.Gap == Gap.OutOfReach || use.Consumer.AsElementAccess() is not null)
            return true;
        if (use.Call is not { } call)
            return false;

        var keepsState = call.Method.ContainingType.Is(Types.Encoder);
        if (keepsState || call.Is(Apis.SpanCopies) || call.Is(Apis.TestingQueries))
            return true;

        return inquiry.IsEncodedInSingleBytes(use) || inquiry.DropsNonAscii(use);
    }

    private static bool IsEncodedInSingleBytes(this Inquiry inquiry, Use use) =>
        Coding.From(use.Consumer) is { Decodes: false } coding
        && !inquiry.EncodingOf(use.Value.With(coding.Encoding)).MayBeMultiByte();

    /// <summary>What a later step deletes anyway is not lost by this one.</summary>
    private static bool DropsNonAscii(this Inquiry inquiry, Use use) =>
        use.Call is { } call
        && use.Parameter.Is(Parameters.Input)
        && inquiry.GivesAscii(call, use.Value.With(call.Operation));
}
