namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1002.</summary>
internal sealed class DigitByCharRule() : Rule(Catalog.DigitByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(["IsDigit", "IsNumber", "GetNumericValue"], Check);

    /// <summary>Whether what passes the test is then taken for an ASCII digit, by <c>- '0'</c> or by parsing.</summary>
    public static bool IsReadAsAscii(Inquiry inquiry, IOperation test)
    {
        var unit = Call.From(test)?.Argument(0) ?? VariableSources.IteratingCall(test)?.Subject;
        if (unit is null || test.Member()?.Name == "GetNumericValue" || !test.PartsOfMember().Any(part => ReadDigits(part) is not null)) return false;
        if (!inquiry.CharsOf(new(unit)).MayReach(0x80)) return false;
        if (unit.Type.IsChar() && test.Ancestors().Any(outer => outer.Type.IsBoolean() && inquiry.Evaluate(outer, inquiry.SupposeUnit(unit, UnitRange.NonAscii)) == false)) return false;

        var texts = TextsOf(inquiry, unit);
        return test.PartsOfMember().Select(ReadDigits).OfType<IOperation>().Any(digits =>
            inquiry.CharsOf(new(digits)).MayReach(0x80) && (inquiry.AreSame(digits, unit) || TextsOf(inquiry, digits).Overlaps(texts)));
    }

    public static IReadOnlyList<CharWalk> FaultyWalks(Inquiry inquiry, IOperation operation) =>
        CharMethods.Table.Find(operation.Member()) == CharMethod.Numeric && inquiry.WalksThrough(operation) is [var first, ..] walks
        && CharResults.Matter(inquiry, operation, CharMethod.Numeric, first) ? walks : [];

    private static void Check(RuleContext context)
    {
        var (inquiry, test) = (context.Inquiry, context.Operation);
        if (CharMethods.Table.Find(test.Member()) != CharMethod.Numeric) return;

        var name = $"char.{test.Member()!.Name}";
        if (IsReadAsAscii(inquiry, test))
        {
            context.Report(Catalog.DigitByChar, test, name, "accepts the digits of every script, but they are then read as 0 to 9; test for an ASCII digit");
        }
        else if (FaultyWalks(inquiry, test) is [var walk, ..] && inquiry.FirstFault(nameof(DigitByCharRule), walk, test, other => FaultyWalks(inquiry, other)) == test
            && !test.PartsOfFunction().Any(other => CharResults.FaultyWalks(inquiry, other).Any(same => same.Driver == walk.Driver)))
        {
            context.Report(Catalog.DigitByChar, test, name, $"misses the digits above U+FFFF in '{CharWalks.Source(walk).Syntax}'; walk it by Rune, or test for an ASCII digit");
        }
    }

    /// <summary>The char or text that the operation takes for ASCII digits.</summary>
    private static IOperation? ReadDigits(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } offset when offset.RightOperand.IntegerConstant() == '0' && offset.LeftOperand.WithoutConversions().Type.IsChar() =>
            offset.LeftOperand.WithoutConversions(),
        IInvocationOperation { Arguments: [var text, ..] } parse when Consumers.Table.Find(parse.TargetMethod) == Sink.Parsed && parse.Type.IsNumber() && text.Value.Type.IsText() => text.Value,
        _ => null,
    };

    private static HashSet<SyntaxNode> TextsOf(Inquiry inquiry, IOperation value) =>
    [
        .. inquiry.TextOf(new(value)).Where(origin => origin.Kind != TextKind.Ascii)
            .Select(origin => origin.Producer.Operation.Variable()?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() ?? origin.Producer.Operation.Syntax),
    ];
}
