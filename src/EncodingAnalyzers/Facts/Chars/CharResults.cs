namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Whether a program would act differently if a question about a char saw the whole character.</summary>
internal static class CharResults
{
    /// <summary>The walks in which this call or method group gets supplementary characters wrong.</summary>
    public static IReadOnlyList<CharWalk> FaultyWalks(Inquiry inquiry, IOperation operation)
    {
        if (CharMethods.Table.Find(operation.Member()) is not { } kind)
            return [];
        if (kind is not (CharMethod.Classifies or CharMethod.Categorises or CharMethod.MapsCase))
            return [];

        var walks = inquiry.WalksInto(operation).Where(walk => !walk.IsSingle || IsNeighbour(operation, walk)).ToList();
        if (walks is not [var first, ..] || !Matter(inquiry, operation, kind, first))
            return [];
        if (Notations.IsReadAt(inquiry, operation, first) || SafeAnswers.IsHarmless(inquiry, operation, first))
            return [];

        // Where the text comes from is asked last, since that is what reads other members.
        return inquiry.Careless(walks, operation);
    }

    public static bool Matter(Inquiry inquiry, IOperation question, CharMethod kind, CharWalk walk)
    {
        if (Call.From(question) is not { } call)
            return true;
        if (call.Argument(0)?.Type.IsString() == true && OnlyCountsMatches(inquiry, call))
            return false;

        return kind switch
        {
            CharMethod.MapsCase when CasesFirstLetter(inquiry, question, walk) => false,
            CharMethod.MapsCase => ForwardTrace.From(inquiry, new(question)).Any(use => MappingMatters(inquiry, use)),
            CharMethod.Categorises => ForwardTrace.From(inquiry, new(question)).Any(CategoryMatters),
            _ when !question.Type.IsBoolean() => true,
            _ => !IsOverruled(inquiry, question, call.Argument(0)!),
        };
    }

    /// <summary>Whether a mapping is done only at position 0, after a separator, or while a flag is up.</summary>
    public static bool CasesFirstLetter(Inquiry inquiry, IOperation mapping, CharWalk walk)
    {
        var accesses = inquiry.Program.AccessesAround(mapping);
        var choices = mapping.Ancestors().OfType<IConditionalOperation>();
        return choices.Any(choice =>
            mapping.IsWithin(choice.WhenTrue) && choice.IsWithin(walk.Driver) && IsStart(choice.Condition)
        );

        bool IsStart(IOperation condition) =>
            condition switch
            {
                IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => either
                    .Operands()
                    .Any(IsStart),
                IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => both.Operands()
                    .Any(IsStart),
                IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test => TestsForPositionZero(test),
                ILocalReferenceOperation flag => accesses.Writes(flag.Local).Any(IsChangeInWalk),
                _ => false,
            };

        bool IsChangeInWalk(Write write) =>
            write.Store.IsWithin(walk.Driver) && write.Target is not IVariableDeclaratorOperation;
    }

    private static bool TestsForPositionZero(IBinaryOperation test) =>
        test.LeftOperand.WithoutConversions().Type.IsInteger()
        && test.RightOperand.IntegerConstant() == 0
        && test.LeftOperand is not IBinaryOperation;

    /// <summary>The char before or after a position needs no loop to be half an emoji, and emoji are symbols.</summary>
    private static bool IsNeighbour(IOperation operation, CharWalk single) =>
        single.Driver is IBinaryOperation
        && Call.From(operation) is { Arguments.Length: 1 } test
        && test.Is(Apis.IsSymbol);

    /// <summary>
    /// The (string, index) overloads are right at the high half and false at the low one, which is enough to count or
    /// find matches.
    /// </summary>
    private static bool OnlyCountsMatches(Inquiry inquiry, Call test)
    {
        if (test.Operation.Parent is not IConditionalOperation choice || choice.Condition != test.Operation)
            return false;
        if (choice.WhenFalse is not null && choice.WhenFalse.IntegerConstant() != 0)
            return false;

        return !choice.WhenTrue.Descendants().Any(part => inquiry.AreSame(part, test.Argument(0)));
    }

    /// <summary>As in <c>char.IsLetter(c) &amp;&amp; c &lt; 128</c>, where another test decides for pairs.</summary>
    private static bool IsOverruled(Inquiry inquiry, IOperation test, IOperation unit)
    {
        var conditions = test.Ancestors()
            .TakeWhile(parent => parent is IBinaryOperation or IUnaryOperation && parent.Type.IsBoolean());
        return conditions.Any(IsSameForHalfAndWhole);

        bool IsSameForHalfAndWhole(IOperation condition) =>
            inquiry.Evaluate(condition, inquiry.SupposeUnit(unit, UnitRange.HighSurrogates)) is { } result
            && inquiry.Evaluate(condition, inquiry.SupposeUnit(unit, UnitRange.Supplementary)) == result;
    }

    private static bool CategoryMatters(Use use) =>
        use.Consumer switch
        {
            IBinaryOperation { OperatorKind: not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals) } => true,
            IBinaryOperation or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation => !Destinations
                .Counterparts(use)
                .All(other => CharCategories.IsSafeByChar(other.IntegerConstant())),
            _ => true,
        };

    private static bool MappingMatters(Inquiry inquiry, Use use)
    {
        if (use.Gap != Gap.None)
            return use.Gap != Gap.OutOfReach;
        if (inquiry.ExcludesSurrogates(use.Operation.WithoutConversions()))
            return false;
        if (use.Consumer is IBinaryOperation arithmetic && arithmetic.Type.IsInteger())
            return arithmetic.OtherOperand(use.Operation).TextConstant() is null;
        if (!IsTested(use))
            return CharMethods.Table.Find(use.Consumer.Member()) is null or CharMethod.MapsCase;

        // A lone char is never a supplementary character, so only the chars of another text can match one.
        return Destinations
            .Counterparts(use)
            .Any(other => IsFromWalkOverPairs(inquiry, use.Value.With(other.WithoutConversions())));
    }

    private static bool IsTested(Use use) =>
        use.Consumer switch
        {
            IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } => true,
            IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation => true,
            var consumer when Consumers.Table.Find(consumer.Member()) is Sink.Compared or Sink.Searched => true,
            var consumer => consumer.AsElementAccess()?.Index == use.Operation,
        };

    private static bool IsFromWalkOverPairs(Inquiry inquiry, Value unit) =>
        inquiry.WalksOf(unit).Any(walk => !walk.IsSingle && inquiry.CharsOf(walk.Text).MayHoldPairs());
}
