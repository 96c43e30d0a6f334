namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1002: a digit test lets other scripts pass for 0 to 9, or misses the digits above U+FFFF.</summary>
internal sealed class DigitByCharRule() : Rule(Catalog.DigitByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(Apis.DigitQuestions.Names, Check);

    /// <summary>Whether what passes the test is then taken for an ASCII digit, by <c>- '0'</c> or by parsing.</summary>
    public static bool IsReadAsAscii(Inquiry inquiry, IOperation test)
    {
        var unit = Call.From(test)?.Argument(0) ?? VariableSources.IteratingCall(test)?.Subject;
        if (unit is null || test.Uses(Apis.GetNumericValue))
            return false;

        var readDigits = test.PartsOfMember().Select(ReadDigits).OfType<IOperation>();
        if (!readDigits.Any() || !MayBeNonAscii(inquiry, unit))
            return false;
        if (unit.Type.IsChar() && IsLimitedToAscii(inquiry, test, unit))
            return false;

        var texts = TextsOf(inquiry, unit);
        return readDigits.Any(digits => MayBeNonAscii(inquiry, digits) && IsTested(digits));

        bool IsTested(IOperation digits) => inquiry.AreSame(digits, unit) || TextsOf(inquiry, digits).Overlaps(texts);
    }

    public static IReadOnlyList<CharWalk> FaultyWalks(Inquiry inquiry, IOperation operation)
    {
        if (CharMethods.Table.Find(operation.Member()) != CharMethod.Numeric)
            return [];
        if (inquiry.WalksThrough(operation) is not [var first, ..] walks)
            return [];

        return CharResults.Matter(inquiry, operation, CharMethod.Numeric, first) ? walks : [];
    }

    private static void Check(RuleContext context)
    {
        var test = context.Operation;
        if (CharMethods.Table.Find(test.Member()) != CharMethod.Numeric)
            return;
        if (ProblemOf(context.Inquiry, test) is not { } problem)
            return;

        var unit = Call.From(test)?.Argument(0) ?? VariableSources.IteratingCall(test)?.Subject ?? test;
        var evidence = new Evidence(context.Inquiry.OriginOfText(unit, test, BreaksOn.OtherDigits), Fate.KeptAt(test));
        context.Report(Catalog.DigitByChar, test, evidence, $"char.{test.Member()!.Name}", problem);
    }

    private static string? ProblemOf(Inquiry inquiry, IOperation test)
    {
        if (IsReadAsAscii(inquiry, test))
            return "accepts the digits of every script, but they are then read as 0 to 9; test for an ASCII digit";
        if (FaultyWalks(inquiry, test) is not [var walk, ..])
            return null;
        if (inquiry.FirstFault(nameof(DigitByCharRule), walk, test, other => FaultyWalks(inquiry, other)) != test)
            return null;
        if (GetsLettersWrongToo(inquiry, test, walk))
            return null;

        var text = CharWalks.Source(walk).Syntax;
        return $"misses the digits above U+FFFF in '{text}'; walk it by Rune, or test for an ASCII digit";
    }

    /// <summary>Such a walk is reported as ENCA1001.</summary>
    private static bool GetsLettersWrongToo(Inquiry inquiry, IOperation test, CharWalk walk) =>
        test.PartsOfFunction()
            .SelectMany(other => CharResults.FaultyWalks(inquiry, other))
            .Any(faulty => faulty.Driver == walk.Driver);

    private static bool MayBeNonAscii(Inquiry inquiry, IOperation text) =>
        inquiry.CharsOf(new(text)).MayReach(CodeUnits.FirstNonAscii);

    private static bool IsLimitedToAscii(Inquiry inquiry, IOperation test, IOperation unit)
    {
        var conditions = test.Ancestors().Where(outer => outer.Type.IsBoolean());
        return conditions.Any(outer => inquiry.Evaluate(outer, inquiry.SupposeUnit(unit, UnitRange.NonAscii)) == false);
    }

    /// <summary>The char or text that the operation takes for ASCII digits.</summary>
    private static IOperation? ReadDigits(IOperation operation)
    {
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } offset)
        {
            var digit = offset.LeftOperand.WithoutConversions();
            return offset.RightOperand.IntegerConstant() == '0' && digit.Type.IsChar() ? digit : null;
        }

        if (operation is not IInvocationOperation { Arguments: [var text, ..] } parse)
            return null;

        var parsesNumber = Consumers.Table.Find(parse.TargetMethod) == Sink.Parsed && parse.Type.IsNumber();
        return parsesNumber && text.Value.Type.IsText() ? text.Value : null;
    }

    /// <summary>Where the texts are declared or made that a value's chars above ASCII can come from.</summary>
    private static HashSet<SyntaxNode> TextsOf(Inquiry inquiry, IOperation value)
    {
        var origins = inquiry.TextOf(new(value)).Where(origin => origin.Kind != TextKind.Ascii);
        return [.. origins.Select(origin => DeclarationOf(origin.Producer.Operation))];
    }

    private static SyntaxNode DeclarationOf(IOperation producer) =>
        producer.Variable()?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() ?? producer.Syntax;
}
