namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>A walk by Rune adds up to two chars in a step, and puts one stand-in for a pair where it put two.</summary>
internal static class OutputLengths
{
    /// <summary>Whether code counts on the walk's output growing one char at a time, or on its offsets.</summary>
    public static bool AreCountedOn(Repair repair, CharWalk walk)
    {
        var site = repair.Site;
        var whole = CharWalks.Whole(walk);
        var inquiry = site.Solution.About(whole);
        if (AnswerLists.AreMadeIn(whole, site.Operation))
            return true;

        var writesInLoop = whole is ILoopOperation loop && WritesChars(loop);
        if (writesInLoop && whole.Descendants().Any(part => IsLimitTest(inquiry, part, walk)))
            return true;

        var spread = Spread.OfContent(site.Solution, OutputsOf(whole));
        if (spread.Places.Any(place => !place.IsWithin(whole) && IsWalkedAgain(place)))
            return true;
        if (Widths.AreFixedIn(repair, spread))
            return true;
        if (spread.Places.Any(place => TakesSingleChars(site, place)))
            return true;

        // An offset in the output no longer fits the input.
        var searches = spread.Places.Select(place => new Use(new(place))).Where(IsSearch);
        var positions = searches.SelectMany(search =>
            site.Solution.About(search.Operation).UsesOfNumber(search.Consumer!)
        );
        return positions.Any(use => Offsets.LeavesText(use, spread));
    }

    private static IEnumerable<IOperation> OutputsOf(IOperation walk)
    {
        if (walk is not ILoopOperation)
            return [walk];

        var units = walk.Descendants().Where(part => part.Type.IsChar());
        return units.Where(unit => Placement.Of(unit) is not null);
    }

    /// <summary>A second walk by char, or a pattern, would now meet pairs that the first one used to drop.</summary>
    private static bool IsWalkedAgain(IOperation output)
    {
        var use = new Use(new(output));
        if (!output.WithoutConversions().Type.IsString() || use.Consumer is not { } consumer)
            return false;

        var owner = consumer.Member()?.ContainingType;
        return consumer is IForEachLoopOperation
            || owner.Is(Types.Regex)
            || (use.IsSubject && owner.Is(Types.Enumerable));
    }

    /// <summary>Output that never held a pair could be shortened or read one char at a time.</summary>
    private static bool TakesSingleChars(FixSite site, IOperation output)
    {
        var use = new Use(new(output));
        if (!output.Type.IsText() || use.Consumer is not { } consumer)
            return false;
        if (consumer.AsLengthOf() is not null)
            return Write.To(consumer) is not null;
        if (consumer.Type.IsChar() && consumer.AsElementAccess() is not null)
            return !new Use(new(consumer.WithConversions())).IsTest();
        if (Slice.From(consumer) is not { } slice)
            return use.IsSubject && consumer.Uses(Apis.Remove);

        var inquiry = site.Solution.About(output);
        var positions = new[] { slice.Start, slice.Length, slice.End }.OfType<IOperation>();
        return inquiry.LimitOf(slice) is null && !positions.Any(position => Limits.IsFound(inquiry.Terms(position)));
    }

    private static bool IsSearch(Use use) =>
        use.IsSubject && use.Consumer!.Type.IsInteger() && Limits.IsFound([use.Consumer]);

    private static bool WritesChars(ILoopOperation loop) => loop.Body.Descendants().Any(IsOutput);

    private static bool IsOutput(IOperation part) =>
        part is IAssignmentOperation store
            ? store.Target.Type.IsString() || store.Target.AsElementAccess() is not null
            : part.Uses(Apis.AppendOrWrite) || part.Uses(Apis.Adding);

    /// <summary>Holds the output's length, or a counter of the loop, against anything but zero.</summary>
    private static bool IsLimitTest(Inquiry inquiry, IOperation part, CharWalk walk)
    {
        if (!part.Type.IsInteger() || !GrowsInLoop(inquiry, part, walk))
            return false;

        var uses = inquiry.UsesOfNumber(Write.To(part)?.Store ?? part);
        return uses.Any(use => use.IsTest() && !use.Operation.IsTestForEmpty());
    }

    private static bool GrowsInLoop(Inquiry inquiry, IOperation number, CharWalk walk)
    {
        var loop = CharWalks.Whole(walk);
        if (number.AsLengthOf() is { } measured)
            return loop.Descendants().Any(part => IsOutput(part) && inquiry.AreSame(TargetOf(part), measured));
        if (number.Variable() is not { } counter || counter.IsSameAs(walk.Index))
            return false;

        // A count of bytes is stepped by what each character needs, and so stays right.
        var steps = inquiry.Program.AccessesAround(number).StepsIn(loop, counter);
        return steps.Any(step => step.Store is IIncrementOrDecrementOperation || PairSteps.AddsOne(step.Store));
    }

    /// <summary>The string that is assigned, or the builder or list at the start of a chain of calls.</summary>
    private static IOperation? TargetOf(IOperation output) =>
        output switch
        {
            IAssignmentOperation store => store.Target,
            IInvocationOperation { Instance: IInvocationOperation earlier } => TargetOf(earlier),
            _ => output.Subject(),
        };
}
