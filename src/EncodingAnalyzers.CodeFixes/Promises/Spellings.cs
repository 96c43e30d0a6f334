namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>
/// Finds code that knows how a value is spelled today. A value that leaves through a result or a file can come back
/// through any parameter or file nearby, where no flow leads.
/// </summary>
internal sealed class Spellings
{
    private readonly Repair repair;
    private readonly SolutionIndex solution;
    private readonly Spread content;

    private Spellings(Repair repair)
    {
        this.repair = repair;
        solution = repair.Site.Solution;
        content = Spread.OfContent(solution, repair.Results);
    }

    public static bool AreCountedOn(Repair repair)
    {
        var spellings = new Spellings(repair);
        return spellings.content.Places.Any(spellings.IsReadClosely)
            || spellings.IsHeldAgainstOtherMaker()
            || spellings.MayComeBackToOldReader();
    }

    /// <summary>Whether the value is taken unit by unit, parsed, used as a key, or compared with a constant.</summary>
    private bool IsReadClosely(IOperation place)
    {
        var use = new Use(new(place));
        if (use.Consumer is not { } consumer || repair.Changes(consumer) || !IsTextOrBytes(place))
            return false;

        // Code that looks for the damage does not count on it.
        if (consumer.Descendants().Any(part => part.TextConstant() == Markers.ReplacementText))
            return false;
        if (place.Type.IsText() ? TakesUnits(use) : TakesSingleBytes(use))
            return true;

        return solution.About(place).SinkAt(use) switch
        {
            Sink.Key or Sink.Parsed => !IsChangedOnTheWay(place),
            Sink.Compared or Sink.Searched => Destinations
                .Counterparts(use)
                .Any(other => other.TextConstant() is { Length: > 0 }),
            _ => false,
        };
    }

    /// <summary>A reader that the repair changes too gives the data back as it was.</summary>
    private bool IsChangedOnTheWay(IOperation place) => repair.Changes(place) && !repair.Results.Contains(place);

    private static bool TakesUnits(Use use) =>
        use.Consumer is IForEachLoopOperation
        || (use.Consumer.AsElementAccess() is not null && !use.Consumer!.Type.IsSameAs(use.Operation.Type))
        || (use.IsSubject && use.Consumer.Uses(Apis.IndexOf) && use.Operation.Type.IsBytes())
        || (use.IsSubject && IsQueryOfUnits(use.Call));

    private static bool IsQueryOfUnits(Call? query) =>
        query?.Method.ContainingType.Is(Types.Enumerable) == true
        && !query.Is(Apis.SequenceEqual)
        && Views.Table.Find(query.Method) is null;

    private bool TakesSingleBytes(Use use) =>
        use.Consumer.AsElementAccess() is var (_, index)
        && index.ConstantValue.HasValue
        && !IsChangedOnTheWay(use.Operation);

    /// <summary>Whether something made from the value must equal what other code makes, which stays as it is.</summary>
    private bool IsHeldAgainstOtherMaker()
    {
        var products = Spread.OfProducts(solution, repair.Results);
        var others = ComparedWith(products).Where(other => !products.Holds(other));
        return others.Any(other => IsMadeInSight(other) && !repair.Changes(other));
    }

    private IEnumerable<IOperation> ComparedWith(Spread spread) =>
        spread
            .Places.Where(IsTextOrBytes)
            .Select(place => new Use(new(place)))
            .Where(use => solution.About(use.Operation).SinkAt(use) is Sink.Compared or Sink.Searched or Sink.Verified)
            .SelectMany(Destinations.Counterparts)
            .Where(IsTextOrBytes);

    private bool IsMadeInSight(IOperation value)
    {
        var inquiry = solution.About(value);
        var origins = inquiry.OriginsOf(new(value)).Select(origin => origin?.Operation).OfType<IOperation>();
        return origins.Any(origin => !repair.Changes(origin) && MakesValue(origin));
    }

    private static bool MakesValue(IOperation origin) =>
        Coding.From(origin) is not null
        || origin.Uses(Apis.BytesToHex)
        || origin.Uses(Apis.ToBase64String)
        || IsMadeBesideHash(origin);

    private static bool IsMadeBesideHash(IOperation origin)
    {
        if (Call.From(origin) is not { } call || Stores.Has(call.Method))
            return false;

        var function = origin.EnclosingFunction();
        return function.Descendants().Any(part => Hashes(part) && part.EnclosingFunction() == function);
    }

    private static bool Hashes(IOperation part) => Consumers.Table.Find(part.Member()) == Sink.Hashed;

    private bool MayComeBackToOldReader()
    {
        if (!content.Places.Any(Leaves))
            return false;

        var isText = content.Places.Any(place => place.Type.IsString());
        var inputs = solution.Neighbours(repair.Site.Operation).Where(part => IsInput(part, isText)).ToList();
        if (inputs.Count == 0)
            return false;

        var returned = Spread.OfContent(solution, inputs);
        if (!repair.ReplacesPlaceholder && Widths.AreFixedIn(repair, returned))
            return true;

        return isText
            ? ComparedWith(returned).Any(other => IsMadeInSight(other) || IsOldSpelling(other))
            : returned.Places.Any(place => place.Type.IsBytes() && TakesUnits(new(new(place.WithConversions()))));
    }

    /// <summary>A constant beyond ASCII may be the value as it is spelled today.</summary>
    private bool IsOldSpelling(IOperation other) =>
        other.TextConstant()?.Any(unit => unit > UnitRange.Ascii.Max) == true && !repair.Changes(other);

    private static bool Leaves(IOperation place) =>
        place.Parent is IReturnOperation || !place.Type.IsText() || place.ReceivingCall()?.Method.ReturnsVoid == true;

    /// <summary>What another member is given or reads. That which goes into the changed code is its input, not its result.</summary>
    private bool IsInput(IOperation part, bool isText)
    {
        if (part is not IParameterReferenceOperation { Parameter.ContainingSymbol: var owner })
            return IsTextOrBytes(part) && part.Member()?.ContainingType.Is(Types.File) == true;
        if (repair.Results.Any(result => result.Root().Syntax == part.Root().Syntax))
            return false;

        var hasTypeOfValue = isText ? part.Type.IsString() : part.Type.IsBytes();
        return hasTypeOfValue && owner.DeclaredAccessibility > Accessibility.Private;
    }

    private static bool IsTextOrBytes(IOperation value) =>
        value.WithoutConversions().Type is var type && (type.IsText() || type.IsBytes());
}
