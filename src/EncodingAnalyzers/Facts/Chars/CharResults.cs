using System.Globalization;

namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Whether a program would act differently if a question about a char saw the whole character.</summary>
internal static class CharResults
{
    private static readonly UnicodeCategory[] BmpOnlyCategories =
    [
        UnicodeCategory.TitlecaseLetter, UnicodeCategory.EnclosingMark, UnicodeCategory.SpaceSeparator, UnicodeCategory.LineSeparator,
        UnicodeCategory.ParagraphSeparator, UnicodeCategory.Control, UnicodeCategory.ConnectorPunctuation, UnicodeCategory.OpenPunctuation,
        UnicodeCategory.ClosePunctuation, UnicodeCategory.InitialQuotePunctuation, UnicodeCategory.FinalQuotePunctuation,
    ];

    // Stripping accents or invisible chars one by one leaves every pair whole.
    private static readonly UnicodeCategory[] StrippedCategories = [UnicodeCategory.NonSpacingMark, UnicodeCategory.SpacingCombiningMark, UnicodeCategory.Format];

    /// <summary>The walks in which this call or method group gets supplementary characters wrong.</summary>
    public static IReadOnlyList<CharWalk> FaultyWalks(Inquiry inquiry, IOperation operation)
    {
        if (CharMethods.Table.Find(operation.Member()) is not ({ } kind and (CharMethod.Classifies or CharMethod.Categorises or CharMethod.MapsCase))) return [];

        // Where the text comes from is asked last, since that is what reads other members.
        var walks = inquiry.WalksInto(operation).Where(walk => !walk.IsSingle || IsNeighbour(operation, walk)).ToList();
        var matters = walks is [var first, ..] && Matter(inquiry, operation, kind, first) && !Notations.IsReadAt(inquiry, operation, first) && !SafeAnswers.IsHarmless(inquiry, operation, first);
        return matters ? inquiry.Careless(walks, operation) : [];
    }

    public static bool Matter(Inquiry inquiry, IOperation question, CharMethod kind, CharWalk walk)
    {
        if (Call.From(question) is not { } call) return true;
        if (call.Argument(0)?.Type.IsString() == true && OnlyCountsMatches(inquiry, call)) return false;
        return kind switch
        {
            CharMethod.MapsCase => !CasesFirstLetter(inquiry, question, walk) && ForwardTrace.From(inquiry, new(question)).Any(use => MappingMatters(inquiry, use)),
            CharMethod.Categorises => ForwardTrace.From(inquiry, new(question)).Any(CategoryMatters),
            _ when !question.Type.IsBoolean() => true,
            _ => !IsOverruled(inquiry, question, call.Argument(0)!),
        };
    }

    /// <summary>The char before or after a position needs no loop to be half an emoji, and emoji are symbols.</summary>
    private static bool IsNeighbour(IOperation operation, CharWalk single) => single.Driver is IBinaryOperation && Call.From(operation) is { Name: "IsSymbol", Arguments.Length: 1 };

    /// <summary>The (string, index) overloads are right at the high half and false at the low one, which is enough to count or find matches.</summary>
    private static bool OnlyCountsMatches(Inquiry inquiry, Call test) =>
        test.Operation.Parent is IConditionalOperation choice && choice.Condition == test.Operation
        && (choice.WhenFalse is null || choice.WhenFalse.IntegerConstant() == 0)
        && !choice.WhenTrue.Descendants().Any(part => inquiry.AreSame(part, test.Argument(0)));

    /// <summary>As in <c>char.IsLetter(c) &amp;&amp; c &lt; 128</c>, where another test decides for every supplementary character.</summary>
    private static bool IsOverruled(Inquiry inquiry, IOperation test, IOperation unit) =>
        test.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IUnaryOperation && parent.Type.IsBoolean()).Any(condition =>
            inquiry.Evaluate(condition, inquiry.SupposeUnit(unit, UnitRange.HighSurrogates)) is { } result
            && inquiry.Evaluate(condition, inquiry.SupposeUnit(unit, UnitRange.Supplementary)) == result);

    private static bool CategoryMatters(Use use) => use.Consumer switch
    {
        IBinaryOperation { OperatorKind: not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals) } => true,
        IBinaryOperation or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation =>
            !Destinations.Counterparts(use).All(other => other.IntegerConstant() is { } category && BmpOnlyCategories.Concat(StrippedCategories).Contains((UnicodeCategory)category)),
        _ => true,
    };

    private static bool MappingMatters(Inquiry inquiry, Use use)
    {
        if (use.Gap != Gap.None) return use.Gap != Gap.OutOfReach;
        if (inquiry.ExcludesSurrogates(use.Operation.WithoutConversions())) return false;
        if (use.Consumer is IBinaryOperation arithmetic && arithmetic.Type.IsInteger()) return arithmetic.OtherOperand(use.Operation).TextConstant() is null;

        var isTested = use.Consumer is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation
            || Consumers.Table.Find(use.Consumer.Member()) is Sink.Compared or Sink.Searched || use.Consumer.AsElementAccess()?.Index == use.Operation;
        if (!isTested) return CharMethods.Table.Find(use.Consumer.Member()) is null or CharMethod.MapsCase;

        // A lone char is never a supplementary character, so only the chars of another text can match one.
        return Destinations.Counterparts(use).Any(other => inquiry.WalksOf(use.Value.With(other.WithoutConversions())).Any(walk => !walk.IsSingle && inquiry.CharsOf(walk.Text).MayHoldPairs()));
    }

    /// <summary>Whether the mapping is done only at position 0, after a separator, or while a start-of-word flag is up.</summary>
    public static bool CasesFirstLetter(Inquiry inquiry, IOperation mapping, CharWalk walk)
    {
        var accesses = inquiry.Program.AccessesAround(mapping);
        bool IsStart(IOperation condition) => condition switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => either.Operands().Any(IsStart),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => both.Operands().Any(IsStart),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test => test.LeftOperand.WithoutConversions().Type.IsInteger() && test.RightOperand.IntegerConstant() == 0
                && test.LeftOperand is not IBinaryOperation,
            ILocalReferenceOperation flag => accesses.Writes(flag.Local).Any(write => write.Store.IsWithin(walk.Driver) && write.Target is not IVariableDeclaratorOperation),
            _ => false,
        };

        return mapping.Ancestors().OfType<IConditionalOperation>().Any(choice => mapping.IsWithin(choice.WhenTrue) && choice.IsWithin(walk.Driver) && IsStart(choice.Condition));
    }
}
