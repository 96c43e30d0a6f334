using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Text;

/// <summary>How far a text is followed.</summary>
internal enum TextSearch
{
    AllOrigins,

    /// <summary>Up to the first origin that can be any text.</summary>
    UpToAnyText,

    /// <summary>Up to where it enters its type.</summary>
    Entrances,

    /// <summary>The same, for text that is about to become bytes.</summary>
    EntrancesOnTheWire,
}

/// <summary>Follows text backwards, through everything that it was built from.</summary>
internal sealed class TextTrace(Inquiry inquiry, TextSearch search)
{
    private const char LastAscii = '\u007F';
    private const char LastLatin1 = '\u00FF';
    private const char LastBeforeSurrogates = '\uD7FF';

    private readonly HashSet<Value> seen = [];
    private readonly List<TextOrigin> found = [];
    private readonly Stack<ILocalSymbol> locals = new();
    private readonly bool endsAtAnyText = search == TextSearch.UpToAnyText;
    private bool isRemote;
    private bool isOver;

    public static List<TextOrigin> Run(Inquiry inquiry, Value text, TextSearch search)
    {
        var trace = new TextTrace(inquiry, search);
        trace.Follow(text);
        return trace.found;
    }

    private void Add(TextKind kind, Value producer)
    {
        // Where nothing is known about what a local was given, its name speaks for it.
        if (kind == TextKind.Unknown && locals.Any(Naming.IsNamedAsAscii)) kind = TextKind.Ascii;
        found.Add(new(kind, producer, kind switch { TextKind.Ascii => LastAscii, TextKind.Latin1 => LastLatin1, _ => char.MaxValue }));
        isOver |= endsAtAnyText && kind is not (TextKind.Ascii or TextKind.Latin1 or TextKind.OutOfReach);
    }

    private void Follow(Value value)
    {
        if (isOver || !seen.Add(value)) return;
        using var step = inquiry.Enter();
        if (step.IsPastBound || value.Operation is IInvalidOperation) Add(TextKind.OutOfReach, value);
        else if (value.Operation.TextConstant() is { } constant) AddConstant(constant, value);
        else if (IsAsciiByItself(value)) Add(TextKind.Ascii, value);
        else if (PartsOf(value) is { } parts) FollowAll(parts, value);
        else if (value.Operation.Variable() is { } name && value.Operation.Type.IsString() && (name.IsNamedAsId() || inquiry.IsCheckedBmp(value.Operation))) FollowWithoutPairs(value);
        else if (!TryAddProduced(value)) FollowSources(value);
    }

    private void FollowWithoutPairs(Value value)
    {
        var first = found.Count;
        if (!TryAddProduced(value)) FollowSources(value);
        for (var at = first; at < found.Count; at++)
        {
            if (found[at].MaxUnit > LastBeforeSurrogates) found[at] = found[at] with { MaxUnit = LastBeforeSurrogates };
        }

        isOver = false;
    }

    private void FollowAll(IEnumerable<IOperation?> parts, Value whole)
    {
        foreach (var part in parts)
        {
            if (part is not null) Follow(whole.With(part));
        }
    }

    private void AddConstant(string text, Value value)
    {
        var max = '\0';
        foreach (var unit in text) max = unit > max ? unit : max;
        found.Add(new(max <= LastAscii ? TextKind.Ascii : TextKind.Constant, value, max));
    }

    private bool IsAsciiByItself(Value value)
    {
        var operation = value.Operation;
        if (operation is IConversionOperation { Type.SpecialType: SpecialType.System_Char, Operand: var number } && number.Type.IsInteger())
        {
            return IsLetterArithmetic(number) || inquiry.UnitExcludes(number, UnitRange.NonAscii);
        }

        if (operation.Type.FormatsAsAscii() || IsArmoured(operation) || inquiry.Program.Described.Says(ApiFacts.AsciiText, operation.Member() ?? operation.Variable())) return true;
        if (Call.From(operation) is { } call) return IsBlankSpace(call) || inquiry.GivesAscii(call, value);
        if (operation is IInterpolationOperation hole) return hole.Expression.Type.IsDate() && AsciiCalls.IsNumericDateFormat(hole.FormatString.TextConstant());
        if (operation.Type.IsChar() && operation is not IConversionOperation) return inquiry.UnitExcludes(operation, UnitRange.NonAscii);
        return operation.Variable() is not null && operation.Type.IsText() && inquiry.IsCheckedAscii(operation);
    }

    /// <summary>Room that a buffer writer lends holds no text yet.</summary>
    private static bool IsBlankSpace(Call call) => call.Name is "GetSpan" or "GetMemory" && call.Method.ContainingType.InheritsOrImplements(Types.IBufferWriter);

    /// <summary>What stands between the lines of a PEM block is Base64.</summary>
    private static bool IsArmoured(IOperation text) =>
        (text is IBinaryOperation sum ? sum.Operands().First() : (text as IInterpolatedStringOperation)?.Parts.FirstOrDefault()?.ChildOperations.FirstOrDefault())
            .TextConstant()?.StartsWith("-----BEGIN ", StringComparison.Ordinal) == true;

    /// <summary>An offset from an ASCII char, as in <c>(char)('a' + n)</c>.</summary>
    private static bool IsLetterArithmetic(IOperation number) =>
        number.WithoutConversions() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum && sum.Operands().Any(term => term.TextConstant() is [<= LastAscii]);

    private static IEnumerable<IOperation?>? PartsOf(Value value) => value.Operation switch
    {
        IBinaryOperation sum when sum.IsConcatenation() => sum.Operands(),
        ICompoundAssignmentOperation append when append.IsConcatenation() => [append.Target, append.Value],
        IInterpolatedStringOperation text => text.Parts,
        IInterpolatedStringTextOperation literal => [literal.Text],
        IInterpolationOperation hole => new[] { hole.Expression, hole.FormatString },
        IInterpolatedStringHandlerCreationOperation handler => [handler.Content],
        IInterpolatedStringAdditionOperation sum => [sum.Left, sum.Right],
        IInterpolatedStringAppendOperation append => new[] { Call.From(append.AppendCall)?.Argument(0) },
        var operation when Call.From(operation) is { } call && TextProducers.Table.Find(call.Method) == TextKind.Derived => ContentArguments(call).Prepend(call.Instance),
        var operation when Call.From(operation) is { } call && call.Is(Types.SearchValues, "Create") => ContentArguments(call),
        _ => null,
    };

    /// <summary>The arguments that end up in the result, unlike providers, chars to trim and text to replace.</summary>
    private static IEnumerable<IOperation> ContentArguments(Call call) => call.Arguments
        .Where(argument => argument is { ArgumentKind: not ArgumentKind.DefaultValue, Parameter.Name: not ("provider" or "culture" or "oldValue" or "oldChar" or "trimChar" or "trimChars") })
        .Where(argument => call.Name != "Split" || argument.Value == call.Subject)
        .Select(argument => argument.Value);

    private bool TryAddProduced(Value value)
    {
        if (value.Operation is IConversionOperation { Type.SpecialType: SpecialType.System_Char, Operand.Type: var from } && from.IsInteger())
        {
            // A char that is computed, other than as an offset from another, may hold a byte or a number as well as text.
            var isComputed = value.Operation.WithoutConversions() is IBinaryOperation arithmetic
                && !(arithmetic.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract && arithmetic.LeftOperand.WithoutConversions().Type.IsChar());
            Add(from!.SpecialType == SpecialType.System_Byte ? TextKind.Latin1 : isComputed ? TextKind.OutOfReach : TextKind.Unknown, value);
        }
        else if (value.Operation.Parent is IConversionOperation { Type.SpecialType: SpecialType.System_Char } && value.Operation.Type.IsBytes())
        {
            Add(TextKind.Latin1, value);
        }
        else if (Coding.From(value.Operation) is { Decodes: true } decoding)
        {
            AddDecoded(decoding, value);
        }
        else if (TextProducers.Table.Find(value.Operation.Member()) is TextKind.Bmp || IsMatchWithoutPairs(value))
        {
            found.Add(new(TextKind.Unknown, value, LastBeforeSurrogates));
        }
        else if (TextProducers.Table.Find(value.Operation.Member()) is { } kind and not TextKind.Derived)
        {
            Add(kind, value);
        }
        else
        {
            return false;
        }

        return true;
    }

    private bool IsMatchWithoutPairs(Value value) => value.Operation is IPropertyReferenceOperation { Property.Name: "Value", Instance.Type.Name: "Match" or "Group" }
        && PatternUse.OfMatch(inquiry, value) is { Pattern: var pattern } && !AsciiPatterns.MayTakeInPair(pattern);

    private void AddDecoded(Coding decoding, Value value)
    {
        var encoding = inquiry.EncodingOf(value.With(decoding.Encoding));
        if (encoding.IsAlways(EncodingKind.Ascii) || encoding.IsAlways(EncodingKind.Latin1))
        {
            Add(encoding.IsAlways(EncodingKind.Ascii) ? TextKind.Ascii : TextKind.Latin1, value);
            return;
        }

        foreach (var origin in inquiry.BytesOf(decoding, value.Frame).DefaultIfEmpty(new(ByteKind.Unknown, value)))
        {
            if (origin.Text is { } text) Follow(text);
            else Add(origin.Kind switch { ByteKind.FileContent => TextKind.FileContent, ByteKind.HttpContent => TextKind.HttpContent, ByteKind.Document => TextKind.Document, _ => TextKind.Unknown }, value);
        }
    }

    private void FollowSources(Value value)
    {
        if (search >= TextSearch.Entrances && FreeText.KindOfEntrance(inquiry, value, search == TextSearch.EntrancesOnTheWire) is { } entrance)
        {
            Add(entrance, value);
            return;
        }

        var name = value.Operation.Variable() ?? value.Operation.Member();
        var sources = IsPublicParameter(value) ? new Sources().Leave(Gap.Outside) : inquiry.SourcesOf(value, endsAtAnyText);
        if (sources is { IsSettled: true } && (name.IsNamedAsAscii() || locals.Any(Naming.IsNamedAsAscii))) sources = inquiry.SourcesOf(value);
        if (sources is not { IsSettled: true })
        {
            foreach (var use in inquiry.EarlierUses(value).Concat(sources is { AreShared: true } ? inquiry.UsesElsewhere(value) : []).TakeWhile(_ => !isOver)) AddWrite(use);
        }

        // What some caller once gave another object is weak evidence: that object may have checked it.
        var wasRemote = isRemote;
        isRemote |= value.Operation is IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation), Member: var member } && member.IsInSource()
            && !member.ContainingType.IsTupleType && member.Locations[0].SourceTree != value.Operation.Syntax.SyntaxTree;
        if (name is ILocalSymbol local) locals.Push(local);
        sources?.Items.ForEach(source => Follow(source.Value));
        if (name is ILocalSymbol) locals.Pop();
        isRemote = wasRemote;

        var isAllocation = value.Operation is IArrayCreationOperation or IObjectCreationOperation || value.Operation.Syntax is StackAllocArrayCreationExpressionSyntax { Initializer: null };
        var isEmptyBuffer = sources is null && isAllocation && value.Operation.Type.IsMutableContainer();
        var gap = isEmptyBuffer ? Gap.None : sources?.Gap ?? Gap.Unknown;
        if (gap == Gap.None) return;

        Add(name.IsNamedAsAscii() ? TextKind.Ascii : gap switch
        {
            Gap.Outside when !isRemote => TextKind.Input,
            Gap.OutOfReach => TextKind.OutOfReach,
            _ => TextKind.Unknown,
        }, value);
    }

    /// <summary>It can hold any text, so the callers in this compilation need not be found.</summary>
    private bool IsPublicParameter(Value value) => value.Operation is IParameterReferenceOperation { Parameter: { ContainingSymbol: var method } parameter }
        && value.Frame?.Running(method) is null && method.IsExternallyVisible() && inquiry.Program.AccessesAround(value.Operation).Writes(parameter).Count == 0;

    private void AddWrite(Use use)
    {
        if (use.Gap != Gap.None)
        {
            Add(use.Gap == Gap.OutOfReach ? TextKind.OutOfReach : TextKind.Unknown, use.Value);
        }
        else if ((use.AsElementStore()?.Value ?? use.CopiedIn()) is { } stored && !use.Operation.Type.IsStringBuilder())
        {
            Follow(use.Value.With(stored));
        }
        else if (use.Operation.Type.IsStringBuilder() && use.Call is { } call)
        {
            if (!use.IsSubject || call.IsConstructor)
            {
                if (!call.Method.ContainingType.IsStringBuilder()) Add(TextKind.Unknown, use.Value);
                return;
            }

            // Each call in a chain returns the builder.
            FollowAll(ContentArguments(call), use.Value);
            if (call.Method.ReturnType.IsStringBuilder()) ForwardTrace.From(inquiry, use.Value.With(call.Operation), aliasesOnly: true).ForEach(AddWrite);
        }
        else if (use.Call is { Name: "TryFormat", Instance.Type: var formatted } && formatted.FormatsAsAscii())
        {
            Add(TextKind.Ascii, use.Value);
        }
        else if (use.MayOverwrite())
        {
            Add(TextKind.Unknown, use.Value);
        }
    }
}
