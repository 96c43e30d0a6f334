namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1006.</summary>
internal sealed class NarrowedCodePointRule() : Rule(Catalog.NarrowedCodePoint)
{
    private static readonly string[] Notations = ["&#", "U+", @"U\+", @"\U", @"\u{", @"\\u\{"];

    public override void Register(Triggers triggers)
    {
        triggers.OnCharConversion(conversion => conversion.Type.IsChar() && !conversion.ConstantValue.HasValue, Check);
        triggers.OnMember(["ToChar"], Check);
    }

    /// <summary>The number that a cast or <c>Convert.ToChar</c> narrows.</summary>
    public static IOperation? NarrowedNumber(IOperation operation) =>
        ((operation as IConversionOperation)?.Operand ?? (Call.From(operation) is { } call && call.Is(Types.Convert, "ToChar") ? call.Argument(0) : null)) is
        { Type.SpecialType: >= SpecialType.System_Int32 and <= SpecialType.System_UInt64 } number ? number : null;

    /// <summary>Whether the value comes from a Rune or from <c>ConvertToUtf32</c>, and so is a valid code point.</summary>
    public static bool IsScalar(IOperation origin) => origin.Member() is { Name: "Value", ContainingType.Name: "Rune" or "CodePoint" } or { Name: "ConvertToUtf32" };

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (NarrowedNumber(context.Operation) is not { } number || number.WithoutConversions() is IBinaryOperation) return;

        var origins = inquiry.OriginsOf(new(number)).OfType<Value>().ToList();
        if (!origins.Any(origin => IsScalar(origin.Operation) || IsParsedCodePoint(inquiry, origin)) && !IsBoundedAsCodePoint(inquiry, number)) return;

        var rune = inquiry.Definition(number) is IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner } ? owner : number;
        if (inquiry.UnitExcludes(number, UnitRange.Supplementary) || inquiry.UnitExcludes(rune, UnitRange.Supplementary, number)) return;

        // A helper's callers may have made the test.
        if (number.WithoutConversions() is IParameterReferenceOperation && inquiry.SourcesOf(new(number.WithoutConversions())) is { Items.Count: > 0 } callers
            && callers.Items.All(caller => inquiry.UnitExcludes(caller.Value.Operation, UnitRange.Supplementary) || !inquiry.OriginsOf(caller.Value).OfType<Value>().Any(origins.Contains)))
        {
            return;
        }

        // Code that reads several kinds of escape, and converts one of them properly, keeps the cast for the short ones.
        var castsShortEscape = !origins.Any(origin => IsScalar(origin.Operation)) && context.Operation.PartsOfFunction().Any(part => part.Member()?.Name == "ConvertFromUtf32");
        context.Report(!castsShortEscape, Catalog.NarrowedCodePoint, context.Operation, number);
    }

    /// <summary>A number that is read from digits, in code that looks for a notation with room for more than four of them.</summary>
    private static bool IsParsedCodePoint(Inquiry inquiry, Value origin)
    {
        var digits = Call.From(origin.Operation) is { } parse && Consumers.Table.Find(parse.Method) == Sink.Parsed ? parse.Argument(0) : null;
        var isAccumulated = origin.Operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Or } sum
            && sum.LeftOperand.WithoutConversions() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.LeftShift } && sum.EnclosingLoops().Any();
        if (digits is null && !isAccumulated) return false;
        if (digits is not null && Slice.From(inquiry.Definition(digits))?.Length.IntegerConstant() <= 4) return false;

        var pattern = digits is null ? null : inquiry.OriginsOf(origin.With(digits)).OfType<Value>().Select(text => PatternUse.OfMatch(inquiry, text)?.Pattern).FirstOrDefault();
        var constants = pattern is null ? inquiry.ConstantsAround(origin.Operation) : [pattern];
        if (pattern is not null && System.Text.RegularExpressions.Regex.IsMatch(pattern, @"\{(?:\d,)?[1-4]\}") && !pattern.Contains("+)") && !pattern.Contains("{8}")) return false;
        return constants.Any(text => Notations.Any(text.Contains)) || (constants.Contains("&") && constants.Contains("#"));
    }

    private static bool IsBoundedAsCodePoint(Inquiry inquiry, IOperation number) => number.WithoutConversions().Variable() is { } variable
        && inquiry.Program.AccessesAround(number).Reads(variable).Take(50).Any(read => new Use(new(read.WithConversions())) is var use
            && (use.Call?.Is(Types.Rune, "IsValid") == true || (use.Consumer is IBinaryOperation or IIsPatternOperation && Destinations.Counterparts(use).Any(bound => bound.IntegerConstant() is 0x10FFFF or 0x110000))));
}
