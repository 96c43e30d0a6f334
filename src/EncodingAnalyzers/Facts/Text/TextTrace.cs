using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Text;

/// <summary>Follows text backwards, through everything that it was built from.</summary>
internal sealed class TextTrace(Inquiry inquiry, TextSearch search)
{
    private readonly HashSet<Value> seen = [];
    private readonly List<TextOrigin> found = [];

    private readonly bool endsAtAnyText = search == TextSearch.UpToAnyText;
    private ImmutableStack<ISymbol> path = ImmutableStack<ISymbol>.Empty;
    private bool isOver;

    public Inquiry Inquiry => inquiry;

    public static List<TextOrigin> Run(Inquiry inquiry, Value text, TextSearch search)
    {
        var trace = new TextTrace(inquiry, search);
        trace.Follow(text);
        return trace.found;
    }

    public void Add(TextKind kind, Value producer)
    {
        found.Add(new(kind, producer, MaxUnitOf(kind)) { Path = path });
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
        else if (inquiry.ReplacesPairs(value))
            AddWithoutPairs(value);
        else if (TextParts.Of(value.Operation) is { } parts)
            FollowParts(parts, value);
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

    private void FollowParts(IEnumerable<IOperation?> parts, Value whole)
    {
        var first = found.Count;
        FollowAll(parts, whole);
        if (!whole.Operation.Uses(Apis.AnySplit))
            return;

        for (var at = first; at < found.Count; at++)
            found[at] = found[at] with { IsSplitOff = true };
    }

    private bool HasNoPairs(IOperation text) =>
        text.Variable() is not null && text.Type.IsString() && inquiry.IsCheckedBmp(text);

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
        var outerPath = path;
        if (NameOf(value.Operation) is { } name)
            path = path.Push(name);
        if (!this.TryAddProduced(value))
            FollowSources(value);

        path = outerPath;
    }

    /// <summary>The name of a text that was put together says nothing about its parts.</summary>
    private ISymbol? NameOf(IOperation read)
    {
        if (!inquiry.IsThorough || TextParts.IsJoined(inquiry.Definition(read)))
            return null;

        var name = read.Variable();
        return
            name?.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.PropertySet } setter
            && name.IsImplicitlyDeclared
            ? setter.AssociatedSymbol
            : name;
    }

    private void FollowSources(Value value)
    {
        var sources = IsPublicParameter(value)
            ? new Sources().Leave(Gap.Outside)
            : inquiry.SourcesOf(value, endsAtAnyText);
        if (sources is not { IsSettled: true })
            AddWrites(value, isShared: sources is { AreShared: true });

        var first = found.Count;
        sources?.Items.ForEach(source => Follow(source.Value));

        var gap = sources?.Gap ?? GapBehind(value.Operation);
        if (gap == Gap.None)
            return;

        var siblings = found.GetRange(first, found.Count - first);
        Add(KindBehind(gap), value);
        found[found.Count - 1] = found[found.Count - 1] with { Siblings = siblings };
    }

    /// <summary>What lies behind an expression that is copied from no other.</summary>
    private Gap GapBehind(IOperation text)
    {
        if (IsEmptyBuffer(text))
            return Gap.None;

        return inquiry.IsThorough && IsSettableProperty(text.Variable()) ? Gap.Outside : Gap.Unknown;
    }

    private static bool IsSettableProperty(ISymbol? member) =>
        member is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } property
        && property.Type.IsString();

    /// <summary>It can hold any text, so the callers in this compilation need not be found.</summary>
    private bool IsPublicParameter(Value value)
    {
        if (inquiry.IsThorough || value.Operation is not IParameterReferenceOperation { Parameter: var parameter })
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

    private static bool IsEmptyBuffer(IOperation operation)
    {
        var isAllocation =
            operation is IArrayCreationOperation or IObjectCreationOperation
            || operation.Syntax is StackAllocArrayCreationExpressionSyntax { Initializer: null };
        return isAllocation && operation.Type.IsMutableContainer();
    }

    private static TextKind KindBehind(Gap gap) =>
        gap switch
        {
            Gap.Outside => TextKind.Input,
            Gap.OutOfReach => TextKind.OutOfReach,
            _ => TextKind.Unknown,
        };
}
