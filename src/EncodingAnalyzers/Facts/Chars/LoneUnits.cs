namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Finds the chars that are given alone to something which needs a whole character.</summary>
internal static class LoneUnits
{
    /// <summary>The fault at an operation that turns one char into text or a number, or hands it to an API.</summary>
    public static LoneUnit? At(Inquiry inquiry, IOperation operation)
    {
        var call = Call.From(operation);
        if (call is not null && GivenDirectly(inquiry, call) is var (given, damage))
            return Trace(inquiry, operation, given, damage);

        // By name, since libraries for older frameworks bring a Rune of their own.
        if (operation is IConversionOperation cast && cast.Type?.Name == Types.Rune.Name)
            return Trace(inquiry, operation, new(cast.Operand), "converting that to a Rune throws");

        if (MadeNumberBy(operation, call) is not { } unit)
            return AtText(inquiry, operation);
        if (!IsWrittenAsCodePoint(inquiry, operation))
            return null;

        return Trace(inquiry, operation, new(unit), "its number is then no character's code point");
    }

    /// <summary>
    /// Whether a number is written as <c>&amp;#N;</c> or <c>U+N</c>. A <c>\uXXXX</c> escape, by contrast, is right
    /// for each half.
    /// </summary>
    public static bool IsCodePointNotation(IOperation number)
    {
        var use = new Use(new(number));
        var text = use is { IsSubject: true, Call: { } call } && call.Is(Apis.AnyToString) ? call.Operation : number;
        if (Placement.Of(text)?.Before is not { } before)
            return false;

        return before.EndsWith(Markers.CharacterReference, StringComparison.Ordinal)
            || before.EndsWith(Markers.HexCharacterReference, StringComparison.OrdinalIgnoreCase)
            || before.EndsWith(Markers.CodePointPrefix, StringComparison.Ordinal);
    }

    private static bool IsWrittenAsCodePoint(Inquiry inquiry, IOperation number)
    {
        // Parsers hand chars on as numbers all the time, and few files write such a notation.
        if (!SpellsNotation(inquiry, number.Syntax.SyntaxTree) && !SpellsNotation(inquiry, FileOfReceiver(number)))
            return false;

        return ForwardTrace.From(inquiry, new(number)).Any(use => IsCodePointNotation(use.Operation));
    }

    private static SyntaxTree? FileOfReceiver(IOperation argument) =>
        argument.ReceivingCall()?.Method.Locations.FirstOrDefault()?.SourceTree;

    private static bool SpellsNotation(Inquiry inquiry, SyntaxTree? file)
    {
        if (file is null)
            return false;

        return inquiry.Program.Spells(file, Markers.CharacterReference, inquiry.Cancellation)
            || inquiry.Program.Spells(file, Markers.CodePointPrefix, inquiry.Cancellation);
    }

    /// <summary>The char that a framework call takes as it is, and what that does to half a pair.</summary>
    private static (OneChar Given, string Damage)? GivenDirectly(Inquiry inquiry, Call call)
    {
        if (call.Argument(0).WithoutConversions() is not { } first || call.Method.IsInSource())
            return null;
        if (first.Type.IsChar() && ThrowsForSurrogate(call))
            return (new(first), Describe(call, HalfPairResult.Throws));

        var decodesAtIndex = call.Is(Apis.CharConvertToUtf32) && first.Type.IsString();
        if (decodesAtIndex && VisitsEachChar(inquiry, first, call.Argument(1)!))
            return (new(first, call.Argument(1)), "char.ConvertToUtf32 throws at the low half");
        if (StartOfOneEncodedChar(call) is { } start && IsUnicode(inquiry, new(call.Instance!)))
            return (new(first, start), Describe(call, HalfPairResult.Replaced));

        return null;
    }

    private static bool ThrowsForSurrogate(Call call)
    {
        if (call.Arguments is not [var only])
            return false;

        return call.Is(Apis.ScalarTakers) || (call.Is(Apis.BinaryWriterWrite) && only.Value.Type.IsChar());
    }

    private static bool VisitsEachChar(Inquiry inquiry, IOperation text, IOperation index)
    {
        if (inquiry.WalkAt(new(text), index) is not { Index: { } counter, Driver: var loop })
            return false;

        var steps = inquiry.Program.AccessesAround(loop).StepsIn(loop, counter).ToList();
        return steps is [{ Store: IIncrementOrDecrementOperation }];
    }

    /// <summary>The <c>i</c> in <c>encoding.GetBytes(text, i, 1)</c>.</summary>
    private static IOperation? StartOfOneEncodedChar(Call call)
    {
        if (!call.Is(Apis.EncodeOrCountBytes) || call.Argument(2).IntegerConstant() != 1)
            return null;

        var start = call.Argument(1);
        return start.IntegerConstant() is null ? start : null;
    }

    /// <summary>What the operation turns into a number.</summary>
    private static IOperation? MadeNumberBy(IOperation operation, Call? call)
    {
        if (operation is IConversionOperation conversion && operation.Type.IsInteger())
            return conversion.Operand;
        if (call is not { Arguments: [var only] } || !call.Is(Apis.ConvertToInt32))
            return null;

        return only.Value.Type.IsChar() ? only.Value : null;
    }

    /// <summary>The fault of a text of one char that goes on to an API which needs whole characters.</summary>
    private static LoneUnit? AtText(Inquiry inquiry, IOperation operation)
    {
        if (OneChar.MadeTextBy(inquiry, operation) is not { } unit)
            return null;
        if (unit.Operand.ConstantValue.HasValue || IsKeptInField(inquiry, unit))
            return null;

        var text = operation is IConversionOperation { Parent: IBinaryOperation sum } ? sum : operation;
        foreach (var use in ForwardTrace.From(inquiry, new(text)))
        {
            if (DamageAt(inquiry, use) is { } damage)
                return Trace(inquiry, operation, unit, damage);
        }

        return null;
    }

    /// <summary>Such a char has left its walk, which spares following the text that is made of it.</summary>
    private static bool IsKeptInField(Inquiry inquiry, OneChar unit) =>
        unit.Index is null
        && unit.Operand.Type.IsChar()
        && inquiry.Definition(unit.Operand) is IFieldReferenceOperation;

    private static string? DamageAt(Inquiry inquiry, Use use)
    {
        if (use.Call is not { } call || use.Parameter?.Ordinal > 0)
            return null;
        if (WholeCharacterApis.Table.Find(call.Method) is not { } result)
            return null;
        if (call.Instance?.Type.IsEncoding() == true && !IsUnicode(inquiry, use.Value.With(call.Instance)))
            return null;

        return Describe(call, result);
    }

    private static string Describe(Call call, HalfPairResult result)
    {
        var damage = result == HalfPairResult.Throws ? "throws for that" : "takes that for U+FFFD";
        return $"{Call.Display(call.Method)} {damage}";
    }

    /// <summary>A code page has no supplementary characters to lose.</summary>
    private static bool IsUnicode(Inquiry inquiry, Value encoding) =>
        inquiry
            .EncodingOf(encoding)
            .Any(each => each.Kind is not (EncodingKind.Ascii or EncodingKind.Latin1 or EncodingKind.CodePage));

    /// <summary>The fault, if the char comes from a pattern or a walk that can give half a pair.</summary>
    private static LoneUnit? Trace(Inquiry inquiry, IOperation place, OneChar unit, string damage)
    {
        var (operand, index) = unit;
        if (PatternBehind(inquiry, unit) is { } pattern)
            return PatternFaults.MatchesOneHalf(pattern.Pattern) ? new(operand, [], damage, pattern) : null;
        if (index is not null && IsGuarded(inquiry, place, operand, index))
            return null;

        var walks = index is null ? inquiry.WalksOf(new(operand)) : [inquiry.WalkAt(new(operand), index)];
        var careless = inquiry.Careless(walks, place);
        if (careless.Count == 0)
            return null;

        return new(index is null ? operand : place, careless, damage);
    }

    private static bool IsGuarded(Inquiry inquiry, IOperation place, IOperation text, IOperation index) =>
        inquiry.IsUnreachable(place, inquiry.SupposeElement(text, index, UnitRange.HighSurrogates));

    private static PatternUse? PatternBehind(Inquiry inquiry, OneChar unit)
    {
        if (!unit.Operand.Type.IsChar())
            return unit.Index is null ? PatternUse.OfMatch(inquiry, new(unit.Operand)) : null;

        var element = inquiry.Definition(unit.Operand).AsElementAccess();
        return element is var (text, _) ? PatternUse.OfMatch(inquiry, new(text)) : null;
    }
}
