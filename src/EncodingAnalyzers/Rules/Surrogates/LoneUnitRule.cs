namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1005: one char, which can be half a pair, goes to something that needs a whole character.</summary>
internal sealed class LoneUnitRule() : Rule(Catalog.LoneUnit)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.OneCharTextMakers.Names, Check);
        triggers.OnMember(Apis.AnyValue.Names, OneChar.ReadsMatch, Check);
        triggers.OnMember(Apis.OneCharTakers.Names, Check);
        triggers.OnCharConversion(HandsCharOn, Check);
        triggers.OnOperation<IArrayCreationOperation>(OperationKind.ArrayCreation, array => array.Type.IsText(), Check);
        triggers.OnOperation<IInterpolatedStringOperation>(
            OperationKind.InterpolatedString,
            text => text.Parts.Length == 1,
            Check
        );
    }

    /// <summary>Most chars are converted only for arithmetic or a comparison.</summary>
    private static bool HandsCharOn(IConversionOperation conversion) =>
        conversion.Operand.Type.IsChar()
        && !conversion.Operand.ConstantValue.HasValue
        && conversion.Parent is not IBinaryOperation { Type.IsValueType: true };

    private static void Check(RuleContext context)
    {
        var place = context.Operation;
        if (LoneUnits.At(context.Inquiry, place) is not { } fault)
            return;
        if (fault.Walks is [var walk, ..] && FollowsFaultInWalk(context.Inquiry, place, walk))
            return;

        var evidence = new Evidence(OriginOf(context.Inquiry, place, fault), Fate.KeptAt(place));
        context.Report(Catalog.LoneUnit, place, evidence, fault.Unit, fault.Damage);
    }

    private static Origin OriginOf(Inquiry inquiry, IOperation place, LoneUnit fault) =>
        fault.Pattern?.Argument.ReceivingCall()?.Argument(Parameters.Input) is { } searched
            ? inquiry.OriginOfText(searched, place, BreaksOn.EncodedEmoji)
            : inquiry.OriginOfWalks(fault.Walks, place, BreaksOn.EncodedEmoji);

    private static bool FollowsFaultInWalk(Inquiry inquiry, IOperation place, CharWalk walk)
    {
        var first = inquiry.FirstFault(nameof(LoneUnitRule), walk, place, other =>
            LoneUnits.At(inquiry, other)?.Walks ?? []
        );
        return first is not null && first != place;
    }
}
