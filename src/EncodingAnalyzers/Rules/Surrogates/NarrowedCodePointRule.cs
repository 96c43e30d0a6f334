namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1006: a code point, which can lie above U+FFFF, is narrowed to a char.</summary>
internal sealed class NarrowedCodePointRule() : Rule(Catalog.NarrowedCodePoint)
{
    private const int HexDigitsOfChar = 4;
    private const int MaxReads = 50;

    public override void Register(Triggers triggers)
    {
        triggers.OnCharConversion(conversion => conversion.Type.IsChar() && !conversion.ConstantValue.HasValue, Check);
        triggers.OnMember(Apis.ConvertToChar.Names, Check);
    }

    /// <summary>The number that a cast or <c>Convert.ToChar</c> narrows.</summary>
    public static IOperation? NarrowedNumber(IOperation operation)
    {
        var number = operation.Uses(Apis.ConvertToChar)
            ? Call.From(operation)?.Argument(0)
            : (operation as IConversionOperation)?.Operand;
        return number?.Type?.SpecialType is >= SpecialType.System_Int32 and <= SpecialType.System_UInt64
            ? number
            : null;
    }

    /// <summary>Whether the value comes from a Rune or from <c>ConvertToUtf32</c>, and so is valid.</summary>
    public static bool IsScalar(IOperation origin)
    {
        if (origin.Uses(Apis.AnyValue))
            return Markers.CodePointTypeNames.Contains(origin.Member()!.ContainingType?.Name);

        return origin.Uses(Apis.AnyConvertToUtf32);
    }

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var cast = context.Operation;
        if (NarrowedNumber(cast) is not { } number || number.WithoutConversions() is IBinaryOperation)
            return;

        var origins = inquiry.OriginsOf(new(number)).OfType<Value>().ToList();
        if (!IsCodePoint(inquiry, number, origins))
            return;
        if (IsKeptToBmp(inquiry, number))
            return;
        if (IsKeptToBmpByCallers(inquiry, number, origins))
            return;

        context.Report(Catalog.NarrowedCodePoint, cast, EvidenceOf(inquiry, cast, origins), number);
    }

    private static bool IsCodePoint(Inquiry inquiry, IOperation number, List<Value> origins) =>
        origins.Any(origin => IsScalar(origin.Operation) || IsParsedCodePoint(inquiry, origin))
        || IsBoundedAsCodePoint(inquiry, number);

    /// <summary>The guard may test the number, or the Rune that it is the value of.</summary>
    private static bool IsKeptToBmp(Inquiry inquiry, IOperation number)
    {
        var owner = (inquiry.Definition(number) as IMemberReferenceOperation)?.Instance;
        var rune = owner is { Type.IsValueType: true } ? owner : number;
        return inquiry.UnitExcludes(number, UnitRange.Supplementary)
            || inquiry.UnitExcludes(rune, UnitRange.Supplementary, number);
    }

    private static bool IsKeptToBmpByCallers(Inquiry inquiry, IOperation number, List<Value> origins)
    {
        if (number.WithoutConversions() is not IParameterReferenceOperation parameter)
            return false;

        return inquiry.SourcesOf(new(parameter)) is { Items.Count: > 0 } callers
            && callers.Items.All(caller => IsSafe(caller.Value));

        bool IsSafe(Value argument) =>
            inquiry.UnitExcludes(argument.Operation, UnitRange.Supplementary)
            || !inquiry.OriginsOf(argument).OfType<Value>().Any(origins.Contains);
    }

    /// <summary>A number that is read from digits, in code that looks for a notation with room for over four.</summary>
    private static bool IsParsedCodePoint(Inquiry inquiry, Value origin)
    {
        var number = origin.Operation;
        if (ParsedDigits(number) is not { } digits)
            return IsAccumulated(number) && SpellCodePointNotation(inquiry.ConstantsAround(number));
        if (Slice.From(inquiry.Definition(digits))?.Length.IntegerConstant() <= HexDigitsOfChar)
            return false;

        var texts = inquiry.OriginsOf(origin.With(digits)).OfType<Value>();
        var pattern = texts.Select(text => PatternUse.OfMatch(inquiry, text)?.Pattern).FirstOrDefault();
        if (pattern is null)
            return SpellCodePointNotation(inquiry.ConstantsAround(number));

        return !MatchesFewDigits(pattern) && SpellCodePointNotation([pattern]);
    }

    private static IOperation? ParsedDigits(IOperation number) =>
        Call.From(number) is { } parse && Consumers.Table.Find(parse.Method) == Sink.Parsed ? parse.Argument(0) : null;

    /// <summary>As in <c>value * 16 + digit</c> in a loop.</summary>
    private static bool IsAccumulated(IOperation number)
    {
        if (number is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Or } sum)
            return false;

        var scaling = sum.LeftOperand.WithoutConversions() as IBinaryOperation;
        return scaling?.OperatorKind is BinaryOperatorKind.Multiply or BinaryOperatorKind.LeftShift
            && sum.EnclosingLoops().Any();
    }

    private static bool MatchesFewDigits(string pattern) =>
        Markers.UpToFourRepeats.IsMatch(pattern) && !Markers.ManyRepeats.Any(pattern.Contains);

    private static bool SpellCodePointNotation(IReadOnlyList<string> constants) =>
        constants.Any(text => Markers.CodePointNotations.Any(text.Contains))
        || Markers.CharacterReferenceSigns.All(constants.Contains);

    private static bool IsBoundedAsCodePoint(Inquiry inquiry, IOperation number)
    {
        if (number.WithoutConversions().Variable() is not { } variable)
            return false;

        var reads = inquiry.Program.AccessesAround(number).Reads(variable).Take(MaxReads);
        return reads.Any(read => TestsForCodePoint(new Use(new(read.WithConversions()))));
    }

    private static bool TestsForCodePoint(Use use)
    {
        if (use.Call?.Is(Apis.RuneIsValid) == true)
            return true;
        if (use.Consumer is not (IBinaryOperation or IIsPatternOperation))
            return false;

        var bounds = Destinations.Counterparts(use).Select(bound => bound.IntegerConstant());
        return bounds.Any(bound => bound is CodeUnits.LastCodePoint or CodeUnits.LastCodePoint + 1);
    }

    private static Evidence EvidenceOf(Inquiry inquiry, IOperation cast, List<Value> origins)
    {
        var fate = inquiry.FateOf(cast, BreaksOn.Emoji);
        if (origins.Find(origin => IsScalar(origin.Operation)) is { } scalar)
        {
            var text = scalar.With(scalar.Operation.Subject() ?? scalar.Operation);
            return new(
                inquiry.OriginOfText(text, BreaksOn.Emoji),
                fate,
                new("gives whole code points", scalar.Operation)
            );
        }

        // Code that converts one kind of escape properly keeps the cast for the short ones.
        var knowsPairs = cast.PartsOfFunction().Any(part => part.Uses(Apis.AnyConvertFromUtf32));
        var number = new Origin(
            OriginKind.Open,
            BreaksOn.Emoji,
            "a number that stands for any code point",
            origins.FirstOrDefault()?.Operation ?? cast
        );
        return new(knowsPairs ? number.With(Sign.Intent) : number, fate);
    }
}
