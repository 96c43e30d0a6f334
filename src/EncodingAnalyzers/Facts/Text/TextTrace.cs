using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Text;

/// <summary>Follows text backwards, through everything that it was built from.</summary>
internal sealed class TextTrace(Inquiry inquiry, TextSearch search)
{
    private readonly HashSet<Value> seen = [];
    private readonly List<TextOrigin> found = [];
    private readonly Stack<ILocalSymbol> locals = new();
    private readonly bool endsAtAnyText = search == TextSearch.UpToAnyText;
    private bool isRemote;
    private bool isOver;

    public Inquiry Inquiry => inquiry;

    private bool IsInAsciiLocal => locals.Any(Names.IsNamedAsAscii);

    public static List<TextOrigin> Run(Inquiry inquiry, Value text, TextSearch search)
    {
        var trace = new TextTrace(inquiry, search);
        trace.Follow(text);
        return trace.found;
    }

    public void Add(TextKind kind, Value producer)
    {
        // Where nothing is known about what a local was given, its name speaks for it.
        if (kind == TextKind.Unknown && IsInAsciiLocal)
            kind = TextKind.Ascii;

        found.Add(new(kind, producer, MaxUnitOf(kind)));
        isOver |= endsAtAnyText && kind is not (TextKind.Ascii or TextKind.Latin1 or TextKind.OutOfReach);
    }

    public void AddWithoutPairs(Value producer) =>
        found.Add(new(TextKind.Unknown, producer, CodeUnits.LastBeforeSurrogates));

    public void Follow(Value value)
    {
        if (isOver || !seen.Add(value))
            return;

        using var step = inquiry.Enter();
        if (step.IsPastBound || value.Operation is IInvalidOperation)
            Add(TextKind.OutOfReach, value);
        else if (value.Operation.TextConstant() is { } constant)
            AddConstant(constant, value);
        else if (inquiry.IsAsciiByItself(value))
            Add(TextKind.Ascii, value);
        else if (TextParts.Of(value.Operation) is { } parts)
            FollowAll(parts, value);
        else if (HasNoPairs(value.Operation))
            FollowWithoutPairs(value);
        else
            FollowToProducers(value);
    }

    public void FollowAll(IEnumerable<IOperation?> parts, Value whole)
    {
        foreach (var part in parts)
        {
            if (part is not null)
                Follow(whole.With(part));
        }
    }

    private static char MaxUnitOf(TextKind kind) =>
        kind switch
        {
            TextKind.Ascii => CodeUnits.LastAscii,
            TextKind.Latin1 => CodeUnits.LastLatin1,
            _ => char.MaxValue,
        };

    private void AddConstant(string text, Value value)
    {
        var max = '\0';
        foreach (var unit in text)
            max = unit > max ? unit : max;

        found.Add(new(max <= CodeUnits.LastAscii ? TextKind.Ascii : TextKind.Constant, value, max));
    }

    private bool HasNoPairs(IOperation text)
    {
        if (text.Variable() is not { } name || !text.Type.IsString())
            return false;

        return name.IsNamedAsId() || inquiry.IsCheckedBmp(text);
    }

    private void FollowWithoutPairs(Value value)
    {
        var first = found.Count;
        FollowToProducers(value);
        for (var at = first; at < found.Count; at++)
        {
            if (found[at].MaxUnit > CodeUnits.LastBeforeSurrogates)
                found[at] = found[at] with { MaxUnit = CodeUnits.LastBeforeSurrogates };
        }

        isOver = false;
    }

    private void FollowToProducers(Value value)
    {
        if (this.TryAddProduced(value))
            return;

        if (KindOfEntrance(value) is { } entrance)
        {
            Add(entrance, value);
            return;
        }

        var name = value.Operation.Variable() ?? value.Operation.Member();
        var sources = SourcesOf(value, name);
        if (sources is not { IsSettled: true })
            AddWrites(value, isShared: sources is { AreShared: true });

        FollowSources(value, name, sources);

        var gap = sources?.Gap ?? (IsEmptyBuffer(value.Operation) ? Gap.None : Gap.Unknown);
        if (gap != Gap.None)
            Add(KindBehind(gap, name), value);
    }

    private TextKind? KindOfEntrance(Value value) =>
        search >= TextSearch.Entrances
            ? FreeText.KindOfEntrance(inquiry, value, isOnTheWire: search == TextSearch.EntrancesOnTheWire)
            : null;

    private Sources? SourcesOf(Value value, ISymbol? name)
    {
        var sources = IsPublicParameter(value)
            ? new Sources().Leave(Gap.Outside)
            : inquiry.SourcesOf(value, endsAtAnyText);

        // A gap settles nothing where a name says that ASCII lies behind it.
        var needsAll = sources is { IsSettled: true } && (name.IsNamedAsAscii() || IsInAsciiLocal);
        return needsAll ? inquiry.SourcesOf(value) : sources;
    }

    /// <summary>It can hold any text, so the callers in this compilation need not be found.</summary>
    private bool IsPublicParameter(Value value)
    {
        if (value.Operation is not IParameterReferenceOperation { Parameter: var parameter })
            return false;

        var method = parameter.ContainingSymbol;
        if (value.Frame?.Running(method) is not null || !method.IsExternallyVisible())
            return false;

        return inquiry.Program.AccessesAround(value.Operation).Writes(parameter).Count == 0;
    }

    private void AddWrites(Value container, bool isShared)
    {
        var uses = inquiry.EarlierUses(container).Concat(isShared ? inquiry.UsesElsewhere(container) : []);
        foreach (var use in uses.TakeWhile(_ => !isOver))
            this.AddWrite(use);
    }

    private void FollowSources(Value value, ISymbol? name, Sources? sources)
    {
        var wasRemote = isRemote;
        isRemote |= IsMemberOfRemoteObject(value.Operation);
        if (name is ILocalSymbol local)
            locals.Push(local);

        sources?.Items.ForEach(source => Follow(source.Value));

        if (name is ILocalSymbol)
            locals.Pop();
        isRemote = wasRemote;
    }

    /// <summary>What some caller once gave another object is weak evidence: that object may have checked it.</summary>
    private static bool IsMemberOfRemoteObject(IOperation read)
    {
        if (read is not IMemberReferenceOperation { Member: var member } reference)
            return false;
        if (reference.Instance is null or IInstanceReferenceOperation)
            return false;
        if (!member.IsInSource() || member.ContainingType.IsTupleType)
            return false;

        return member.Locations[0].SourceTree != read.Syntax.SyntaxTree;
    }

    private static bool IsEmptyBuffer(IOperation operation)
    {
        var isAllocation =
            operation is IArrayCreationOperation or IObjectCreationOperation
            || operation.Syntax is StackAllocArrayCreationExpressionSyntax { Initializer: null };
        return isAllocation && operation.Type.IsMutableContainer();
    }

    private TextKind KindBehind(Gap gap, ISymbol? name) =>
        gap switch
        {
            _ when name.IsNamedAsAscii() => TextKind.Ascii,
            Gap.Outside when !isRemote => TextKind.Input,
            Gap.OutOfReach => TextKind.OutOfReach,
            _ => TextKind.Unknown,
        };
}
