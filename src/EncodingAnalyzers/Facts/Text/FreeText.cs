namespace EncodingAnalyzers.Facts.Text;

/// <summary>
/// Answers: is this text shown to be a person's words? A check in another type, or a standard, can keep text to ASCII
/// unseen, so only what is known where the text enters its type counts.
/// </summary>
internal static class FreeText
{
    /// <summary>Whether it comes straight from a caller, a person, a file, a response or a constant.</summary>
    public static bool IsFreeText(this IReadOnlyList<TextOrigin> entrances, long limit = CodeUnits.FirstSurrogate) =>
        entrances.Any(entrance =>
            entrance.MaxUnit >= limit
            && entrance.Kind is not (TextKind.Unknown or TextKind.OutOfReach or TextKind.Notation)
        );

    /// <summary>The same, or else whether it may be, and it or one of its origins is named as prose is.</summary>
    public static bool IsLikelyFreeText(this IReadOnlyList<TextOrigin> entrances, Value text)
    {
        if (entrances.IsFreeText())
            return true;

        return entrances.MayBeFreeText()
            && entrances.Select(entrance => entrance.Producer).Append(text).Any(MentionsProse);
    }

    /// <summary>Whether it can come from anywhere that is not named as a notation.</summary>
    public static bool MayBeFreeText(this IReadOnlyList<TextOrigin> entrances, long limit = CodeUnits.FirstSurrogate) =>
        entrances.Any(entrance => entrance.MaxUnit >= limit && entrance.Kind != TextKind.Notation);

    /// <summary>The origins of a text, up to the edge of the type that uses it.</summary>
    public static IReadOnlyList<TextOrigin> EntrancesOf(this Inquiry inquiry, Value text, bool isOnTheWire = false) =>
        TextTrace.Run(inquiry, text, isOnTheWire ? TextSearch.EntrancesOnTheWire : TextSearch.Entrances);

    /// <summary>What it says about a text that it is read from here; null if the search goes on.</summary>
    public static TextKind? KindOfEntrance(Inquiry inquiry, Value read, bool isOnTheWire)
    {
        var operation = read.Operation;
        var name = operation.Variable();
        if (Names.NamesValue(SpokenName(name), isOnTheWire) && !IsPutTogether(inquiry.Definition(operation)))
            return TextKind.Notation;
        if (name is null)
            return null;
        if (operation is IParameterReferenceOperation)
            return IsGivenByCaller(inquiry, read, name.ContainingSymbol) ? TextKind.Input : null;
        if (IsMemberOfOtherObject(operation))
            return TextKind.Unknown;

        return IsOpenToStores(name) && name.IsInSource() ? TextKind.Input : null;
    }

    private static bool MentionsProse(Value text) =>
        text.Operation.DescendantsAndSelf().Any(part => Names.NamesProse(part.Variable()));

    private static ISymbol? SpokenName(ISymbol? name) =>
        name is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet } setter }
            ? setter.AssociatedSymbol
            : name;

    private static bool IsPutTogether(IOperation text) =>
        text.IsConcatenation() || text is IInterpolatedStringOperation;

    private static bool IsGivenByCaller(Inquiry inquiry, Value read, ISymbol method) =>
        read.Frame?.Running(method) is null
        && IsOpenToCallers(inquiry, method)
        && inquiry.Program.AccessesAround(read.Operation).Reaching(read.Operation).SeesInitialValue;

    /// <summary>A private method that nothing calls is an entry point, or is called by reflection.</summary>
    private static bool IsOpenToCallers(Inquiry inquiry, ISymbol method) =>
        method is IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction }
        && (
            method.DeclaredAccessibility != Accessibility.Private
            || inquiry.Program.UsesOf(method, inquiry.Cancellation)?.Members == 0
        );

    private static bool IsMemberOfOtherObject(IOperation read) =>
        read is IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation) } reference
        && reference.Member.ContainingType is { IsTupleType: false } owner
        && owner.IsInSource();

    private static bool IsOpenToStores(ISymbol member) =>
        member
            is IPropertySymbol { SetMethod.DeclaredAccessibility: not Accessibility.Private }
                or IFieldSymbol { IsReadOnly: false, DeclaredAccessibility: not Accessibility.Private };
}
