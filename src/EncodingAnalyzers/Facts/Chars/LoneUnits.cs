namespace EncodingAnalyzers.Facts.Chars;

/// <summary>One char of a text that is given to something which needs a whole character.</summary>
/// <param name="Unit">The char, or the slice of one char.</param>
/// <param name="Walks">Where it comes from; empty when it is a match of <paramref name="Pattern"/>.</param>
/// <param name="Damage">What happens to half a pair, as part of a sentence.</param>
/// <param name="Pattern">The regular expression that matches one char at a time.</param>
internal sealed record LoneUnit(IOperation Unit, IReadOnlyList<CharWalk> Walks, string Damage, PatternUse? Pattern = null);

internal static class LoneUnits
{
    private enum Need
    {
        Replaces,
        Throws,
    }

    private static readonly ApiTable<Need> NeedWholeCharacters = new()
    {
        { Need.Replaces, Types.Encoding, "GetBytes GetByteCount TryGetBytes" },
        { Need.Replaces, Types.Uri, "EscapeDataString EscapeUriString" },
        { Need.Replaces, Types.WebUtility, "UrlEncode HtmlEncode" },
        { Need.Replaces, Types.HttpUtility, "UrlEncode UrlPathEncode HtmlEncode" },
        { Need.Replaces, Types.TextEncoder, "Encode" },
        { Need.Replaces, Types.JsonEncodedText, "Encode" },
        { Need.Throws, Types.String, "Normalize IsNormalized" },
        { Need.Throws, Types.Char, "ConvertToUtf32" },
    };

    /// <summary>The fault at an operation that turns one char into text or into a number, or hands it straight to an API.</summary>
    public static LoneUnit? At(Inquiry inquiry, IOperation operation)
    {
        var call = Call.From(operation);
        if (call is not null && Direct(inquiry, call) is var (given, index, damage)) return Trace(inquiry, operation, given, index, damage);
        if (operation is IConversionOperation { Type.Name: "Rune" } cast) return Trace(inquiry, operation, cast.Operand, null, "converting that to a Rune throws");
        if (AsNumber(operation, call) is { } unit) return IsWrittenAsCodePoint(inquiry, operation) ? Trace(inquiry, operation, unit, null, "its number is then no character's code point") : null;
        if (AsText(inquiry, operation, call) is not var (text, start) || text.ConstantValue.HasValue || !MayBeHalf(inquiry, text, start)) return null;

        var sink = ForwardTrace.From(inquiry, new(operation.Parent is IBinaryOperation sum && operation is IConversionOperation ? sum : operation)).FirstOrDefault(use => Damage(inquiry, use) is not null);
        return sink is null ? null : Trace(inquiry, operation, text, start, Damage(inquiry, sink)!);
    }

    /// <summary>Whether a number is written as <c>&amp;#N;</c> or <c>U+N</c>. A <c>\uXXXX</c> escape, by contrast, is right for each half.</summary>
    private static bool IsWrittenAsCodePoint(Inquiry inquiry, IOperation number)
    {
        bool HasNotation(SyntaxTree? file) => file is not null && (inquiry.Program.Spells(file, "&#", inquiry.Cancellation) || inquiry.Program.Spells(file, "U+", inquiry.Cancellation));

        // Parsers hand chars on as numbers all the time, and few files write such a notation.
        return (HasNotation(number.Syntax.SyntaxTree) || HasNotation(number.ReceivingCall()?.Method.Locations.FirstOrDefault()?.SourceTree))
            && ForwardTrace.From(inquiry, new(number)).Any(use => IsCodePointNotation(use.Operation));
    }

    public static bool IsCodePointNotation(IOperation number)
    {
        var text = new Use(new(number)) is { IsSubject: true, Call: { Name: "ToString" } formatted } ? formatted.Operation : number;
        return Placement.Of(text)?.Before is { } before && (before.EndsWith("&#", StringComparison.Ordinal) || before.EndsWith("&#x", StringComparison.OrdinalIgnoreCase) || before.EndsWith("U+", StringComparison.Ordinal));
    }

    private static (IOperation Given, IOperation? Index, string Damage)? Direct(Inquiry inquiry, Call call)
    {
        var first = call.Argument(0).WithoutConversions();
        if (first is null || call.Method.IsInSource()) return null;
        if (first.Type.IsChar() && (call.Is(Types.Rune, ".ctor") || call.Is(Types.Char, "ConvertFromUtf32") || call.Is(Types.BinaryWriter, "Write")) && call.Arguments.Length == 1)
        {
            return call.Name == "Write" && !call.Argument(0)!.Type.IsChar() ? null : (first, null, $"{Call.Display(call.Method)} throws for that");
        }

        if (call.Is(Types.Char, "ConvertToUtf32") && first.Type.IsString() && inquiry.WalkAt(new(first), call.Argument(1)!) is { Index: { } counter, Driver: var loop }
            && inquiry.Program.AccessesAround(loop).Writes(counter).Where(write => CharWalks.IsStep(write) && write.Store.IsWithin(loop)).ToList() is [{ Store: IIncrementOrDecrementOperation }])
        {
            return (first, call.Argument(1), "char.ConvertToUtf32 throws at the low half");
        }

        return call.Is(Types.Encoding, "GetBytes", "GetByteCount") && call.Argument(2).IntegerConstant() == 1 && call.Argument(1) is { } start && start.IntegerConstant() is null
            && IsUnicode(inquiry, new(call.Instance!)) ? (first, start, $"{Call.Display(call.Method)} takes that for U+FFFD") : null;
    }

    private static IOperation? AsNumber(IOperation operation, Call? call) => operation is IConversionOperation conversion && operation.Type.IsInteger() ? conversion.Operand
        : call is { Arguments: [var only] } && call.Is(Types.Convert, "ToInt32") && only.Value.Type.IsChar() ? only.Value : null;

    /// <summary>The char that the operation makes a text of, or the text and the index that it takes one char at.</summary>
    private static (IOperation Unit, IOperation? Index)? AsText(Inquiry inquiry, IOperation operation, Call? call)
    {
        if (Slice.From(operation) is { } slice) return slice.Length.IntegerConstant() == 1 && slice.Sequence.Type.IsText() && !slice.IsTail ? (slice.Sequence, slice.Start ?? slice.Length) : null;
        var unit = operation switch
        {
            IArrayCreationOperation { Initializer.ElementValues: [var only] } => only,
            IArrayCreationOperation { DimensionSizes: [var size] } when size.IntegerConstant() == 1 =>
                ForwardTrace.From(inquiry, new(operation), aliasesOnly: true).Select(use => use.AsElementStore()?.Value).FirstOrDefault(stored => stored is not null),
            IInterpolatedStringOperation { Parts: [IInterpolationOperation hole] } => hole.Expression,
            IConversionOperation { Parent: IBinaryOperation sum } boxed when sum.OtherOperand(boxed).TextConstant() is "" || sum.OtherOperand(boxed).Member()?.Name == "Empty" => boxed.Operand,
            IPropertyReferenceOperation { Instance.Type.Name: "Match" } => operation,
            _ => call?.Arguments.Length is 0 or 1 || call?.Argument(1).IntegerConstant() == 1 ? call?.Subject : null,
        };
        return unit is not null && (unit == operation || unit.Type.IsChar()) && operation.Type?.IsValueType == operation.Type.IsSpan() ? (unit, null) : null;
    }

    /// <summary>A char that is kept in a field has left its walk, which spares following the text that is made of it.</summary>
    private static bool MayBeHalf(Inquiry inquiry, IOperation unit, IOperation? index) => index is not null || !unit.Type.IsChar() || inquiry.Definition(unit) is not IFieldReferenceOperation;

    private static string? Damage(Inquiry inquiry, Use use)
    {
        if (use.Call is not { } call || use.Parameter?.Ordinal > 0 || NeedWholeCharacters.Find(call.Method) is not { } need) return null;
        if (call.Instance?.Type.IsEncoding() == true && !IsUnicode(inquiry, use.Value.With(call.Instance))) return null;
        return $"{Call.Display(call.Method)} {(need == Need.Throws ? "throws for that" : "takes that for U+FFFD")}";
    }

    /// <summary>A code page has no supplementary characters to lose.</summary>
    private static bool IsUnicode(Inquiry inquiry, Value encoding) => inquiry.EncodingOf(encoding).Any(each => each.Kind is not (EncodingKind.Ascii or EncodingKind.Latin1 or EncodingKind.CodePage));

    private static LoneUnit? Trace(Inquiry inquiry, IOperation place, IOperation unit, IOperation? index, string damage)
    {
        var match = unit.Type.IsChar() ? inquiry.Definition(unit).AsElementAccess()?.Sequence : index is null ? unit : null;
        if (match is not null && PatternUse.OfMatch(inquiry, new(match)) is { } pattern) return PatternFaults.MatchesOneHalf(pattern.Pattern) ? new(unit, [], damage, pattern) : null;
        if (index is not null && inquiry.IsUnreachable(place, inquiry.SupposeElement(unit, index, UnitRange.HighSurrogates))) return null;

        var walks = inquiry.Careless(index is null ? inquiry.WalksOf(new(unit)) : [inquiry.WalkAt(new(unit), index)], place);
        return walks.Count > 0 ? new(index is null ? unit : place, walks, damage) : null;
    }
}
