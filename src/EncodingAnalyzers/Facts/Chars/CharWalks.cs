namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Code that takes the chars of a text one at a time.</summary>
/// <param name="Driver">The loop, or the LINQ call, that does so.</param>
/// <param name="Text">The text.</param>
/// <param name="Index">The variable that holds the position, in a walk by index.</param>
internal sealed record CharWalk(IOperation Driver, Value Text, ISymbol? Index = null)
{
    /// <summary>Whether one char is taken, with no loop that moves on. <see cref="Driver"/> is then its index.</summary>
    public bool IsSingle { get; init; }
}

/// <summary>Finds the walks that a char comes from.</summary>
internal static class CharWalks
{
    private static readonly string[] PairWords = ["Surrogate", "D800", "DC00", "ConvertToUtf32", "DecodeFromUtf16", "GetRuneAt", "TextElement"];

    /// <summary>The walks that can bring half a surrogate pair to a call or method group, and show no sign of dealing with pairs.</summary>
    public static IReadOnlyList<CharWalk> WalksThrough(this Inquiry inquiry, IOperation question) =>
        inquiry.Careless(inquiry.WalksInto(question).Where(walk => !walk.IsSingle), question);

    /// <summary>Where the chars come from that a call or method group is asked about.</summary>
    public static IReadOnlyList<CharWalk> WalksInto(this Inquiry inquiry, IOperation question) => Call.From(question) switch
    {
        null => VariableSources.IteratingCall(question) is { } each && inquiry.WalkThrough(each.Operation, new(each.Subject!)) is { } walk ? [walk] : [],
        var call when call.Argument(0) is { } text && text.Type.IsString() => call.Argument(1) is { } index ? [inquiry.WalkAt(new(text), index)] : [],
        var call => call.Argument(0) is { } unit ? inquiry.WalksOf(new(unit)) : [],
    };

    /// <summary>Those of the walks whose text can hold pairs, and that show no sign of dealing with them on the way to a place.</summary>
    public static IReadOnlyList<CharWalk> Careless(this Inquiry inquiry, IEnumerable<CharWalk> walks, IOperation place) =>
    [
        .. walks.Where(walk => !inquiry.KnowsPairs(walk.IsSingle ? walk.Driver.EnclosingFunction() : walk.Driver, place)
            && (place.IsWithin(walk.Driver) || !inquiry.KnowsPairs(place.EnclosingFunction(), place)) && inquiry.CharsOf(walk.Text).MayHoldPairs()),
    ];

    /// <summary>The first operation that has a fault of one kind in the same walk as <paramref name="place"/>.</summary>
    public static IOperation? FirstFault(this Inquiry inquiry, string kind, CharWalk walk, IOperation place, Func<IOperation, IReadOnlyList<CharWalk>> faultyWalks)
    {
        var scope = place.IsWithin(walk.Driver) ? Whole(walk) : place.EnclosingFunction();
        return inquiry.Program.Remember(kind, (scope, Source(walk).Syntax.ToString()), () => scope.Descendants()
            .FirstOrDefault(other => faultyWalks(other).Any(same => same.Driver == walk.Driver || inquiry.AreSame(Source(same), Source(walk)))));
    }

    /// <summary>The whole LINQ chain, or the outermost loop, that the walk is part of.</summary>
    public static IOperation Whole(CharWalk walk) => walk.Driver is ILoopOperation
        ? walk.Driver.EnclosingLoops().LastOrDefault(outer => walk.Index is not null && outer is not IForEachLoopOperation) ?? walk.Driver
        : walk.Driver.Ancestors().TakeWhile(parent => parent is IArgumentOperation or IConversionOperation or IInvocationOperation).LastOrDefault(IsLinq) ?? walk.Driver;

    /// <summary>The text at the start of the LINQ chain.</summary>
    public static IOperation Source(CharWalk walk)
    {
        var text = walk.Text.Operation;
        while (IsLinq(text) && text.Subject().WithoutConversions() is { } inner && inner.Type.IsText()) text = inner;
        return text;
    }

    public static IReadOnlyList<CharWalk> WalksOf(this Inquiry inquiry, Value unit)
    {
        var walks = new List<CharWalk>();
        var seen = new HashSet<Value>();
        Follow(unit);
        return walks;

        void Follow(Value next)
        {
            using var step = inquiry.Enter();
            var operation = next.Operation;
            if (step.IsPastBound || !seen.Add(next) || !operation.Type.IsChar()) return;

            // A char kept in a field has left its walk, and a guard on the way keeps surrogates out.
            if (operation.Variable() is IFieldSymbol or IPropertySymbol || inquiry.ExcludesSurrogates(operation)) return;
            if (Call.From(operation) is { } call && CharMethods.Table.Find(call.Method) == CharMethod.MapsCase)
            {
                Follow(next.With(call.Argument(0)!));
                return;
            }

            foreach (var source in inquiry.SourcesOf(next)?.Items ?? [])
            {
                if (source.ElementVia is null) Follow(source.Value);
                else if (inquiry.WalkThrough(source.ElementVia, source.Value) is { } walk) walks.Add(walk);
            }
        }
    }

    /// <summary>The walk that an element access, a foreach or a LINQ call makes over a text.</summary>
    public static CharWalk? WalkThrough(this Inquiry inquiry, IOperation via, Value text)
    {
        text = text.With(text.Operation.WithoutConversions());
        if (!text.Operation.Type.IsText()) return null;
        return via.AsElementAccess() is var (_, index) ? inquiry.WalkAt(text, index) : new(via, text);
    }

    /// <summary>The loop that moves an index over a text, or else the single char at that index.</summary>
    public static CharWalk WalkAt(this Inquiry inquiry, Value text, IOperation index)
    {
        var variables = index.DescendantsAndSelf().Select(OperationFacts.Variable).OfType<ISymbol>().ToList();
        var accesses = inquiry.Program.AccessesAround(index);
        return index.EnclosingLoops()
            .SelectMany(loop => variables.Where(variable => accesses.Writes(variable).Any(write => IsStep(write) && write.Store.IsWithin(loop)))
                .Select(variable => new CharWalk(loop, text, variable)))
            .FirstOrDefault() ?? new(index, text) { IsSingle = true };
    }

    /// <summary>Whether the code, apart from one place in it, tests for surrogates or decodes pairs, so that its author has dealt with them.</summary>
    public static bool KnowsPairs(this Inquiry inquiry, IOperation code, IOperation? except = null) => inquiry.SignsOfPairs(code).Any(sign => sign != except);

    public static List<IOperation> SignsOfPairs(this Inquiry inquiry, IOperation code) =>
        inquiry.Program.Remember(nameof(SignsOfPairs), code, () => code.DescendantsAndSelf().Where(part => ShowsCareForPairs(inquiry, part)).ToList());

    public static bool ExcludesSurrogates(this Inquiry inquiry, IOperation unit) =>
        inquiry.UnitExcludes(unit, UnitRange.HighSurrogates) && inquiry.UnitExcludes(unit, UnitRange.LowSurrogates);

    private static bool ShowsCareForPairs(Inquiry inquiry, IOperation part) =>
        IsAboutPairs(part) || (part is IInvocationOperation { TargetMethod: var helper } && helper.IsInSource() && helper.Parameters.Any(parameter => parameter.Type.IsChar() || parameter.Type.IsInteger())
            && helper.DeclaringSyntaxReferences.Any(declaration => inquiry.Program.Remember(nameof(ShowsCareForPairs), helper.OriginalDefinition, () => SpellsPairs(declaration.GetSyntax().ToString()))));

    private static bool IsAboutPairs(IOperation part) =>
        CharMethods.Table.Find(part.Member()) == CharMethod.KnowsPairs
        || (part is ILiteralOperation or IFieldReferenceOperation && part.IntegerConstant() is (>= 0xD7FF and <= 0xE000) or 0xFFFF or 0x10000)
        || part.Member() is { Name: "Surrogate", ContainingType.Name: "UnicodeCategory" } or { Name: "IsBmp" or "Utf16SequenceLength" };

    /// <summary>A helper is judged by its text, which saves binding every helper that a loop calls.</summary>
    private static bool SpellsPairs(string code) => PairWords.Any(word => code.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    private static bool IsLinq(IOperation operation) => operation.Member()?.ContainingType.Is(Types.Enumerable) == true;

    /// <summary>A number that is divided or shifted picks digits from an alphabet, and walks nothing.</summary>
    public static bool IsStep(Write write) =>
        write.Assigned is IIncrementOrDecrementOperation or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract }
        || (write.Assigned is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum && sum.LeftOperand.Variable().IsSameAs(write.Target.Variable()));
}
