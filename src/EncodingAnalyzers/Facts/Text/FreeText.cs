namespace EncodingAnalyzers.Facts.Text;

/// <summary>
/// Answers: is this text shown to be a person's words? A check in another type, or a standard, can keep text to ASCII unseen,
/// so only what is known where the text enters its type counts.
/// </summary>
internal static class FreeText
{
    /// <summary>Whether it comes straight from a caller, a person, a file, a response or a constant.</summary>
    public static bool IsFreeText(this IReadOnlyList<TextOrigin> entrances, long limit = 0xD800) =>
        entrances.Any(entrance => entrance.MaxUnit >= limit && entrance.Kind is not (TextKind.Unknown or TextKind.OutOfReach or TextKind.Notation));

    /// <summary>The same, or else whether it may be, and it or one of its origins is named as people's words are.</summary>
    public static bool IsLikelyFreeText(this IReadOnlyList<TextOrigin> entrances, Value text) => entrances.IsFreeText() || (entrances.MayBeFreeText()
        && entrances.Select(entrance => entrance.Producer).Append(text).Any(part => part.Operation.DescendantsAndSelf().Any(name => NameHints.NamesProse(name.Variable()))));

    /// <summary>Whether it can come from anywhere that is not named as a notation.</summary>
    public static bool MayBeFreeText(this IReadOnlyList<TextOrigin> entrances, long limit = 0xD800) =>
        entrances.Any(entrance => entrance.MaxUnit >= limit && entrance.Kind != TextKind.Notation);

    /// <summary>The origins of a text, up to the edge of the type that uses it.</summary>
    public static IReadOnlyList<TextOrigin> EntrancesOf(this Inquiry inquiry, Value text, bool isOnTheWire = false) =>
        TextTrace.Run(inquiry, text, isOnTheWire ? TextSearch.EntrancesOnTheWire : TextSearch.Entrances);

    /// <summary>What it says about a text that it is read from here; null if the search goes on.</summary>
    public static TextKind? KindOfEntrance(Inquiry inquiry, Value read, bool isOnTheWire)
    {
        var name = read.Operation.Variable();
        var spokenName = name is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet } setter } ? setter.AssociatedSymbol : name;
        if (NameHints.NamesValue(spokenName, isOnTheWire) && !IsPutTogether(inquiry.Definition(read.Operation))) return TextKind.Notation;
        return read.Operation switch
        {
            IParameterReferenceOperation { Parameter.ContainingSymbol: var method } when read.Frame?.Running(method) is null && IsOpenToCallers(inquiry, method) =>
                inquiry.Program.AccessesAround(read.Operation).Reaching(read.Operation).SeesInitialValue ? TextKind.Input : null,
            IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation), Member.ContainingType: { IsTupleType: false } owner } when name is not null && owner.IsInSource() => TextKind.Unknown,
            IPropertyReferenceOperation { Property.SetMethod.DeclaredAccessibility: not Accessibility.Private } or IFieldReferenceOperation { Field: { IsReadOnly: false, DeclaredAccessibility: not Accessibility.Private } }
                when name?.IsInSource() == true => TextKind.Input,
            _ => null,
        };
    }

    private static bool IsPutTogether(IOperation text) => text.IsConcatenation() || text is IInterpolatedStringOperation;

    /// <summary>A private method that nothing calls is an entry point, or is called by reflection.</summary>
    private static bool IsOpenToCallers(Inquiry inquiry, ISymbol method) => method is IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction }
        && (method.DeclaredAccessibility != Accessibility.Private || inquiry.Program.UsesOf(method, inquiry.Cancellation)?.Members == 0);
}
