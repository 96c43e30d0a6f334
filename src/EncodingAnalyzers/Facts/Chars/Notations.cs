namespace EncodingAnalyzers.Facts.Chars;

/// <summary>
/// Recognises code that reads a notation rather than a person's words: identifiers, codes of fixed width, tokens.
/// Those have no supplementary letters to get wrong.
/// </summary>
internal static class Notations
{
    private const int MinDelimiters = 3;
    private const int LongestCode = 8;

    private static readonly UnitRange LongerThanCode = new(LongestCode + 1, int.MaxValue);

    public static bool IsReadAt(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        var isAboutCase = question.Uses(Apis.CaseTests) || question.MapsCase();

        if (HasFixedWidth(inquiry, walk) || IsShortCode(inquiry, walk))
            return true;
        if (isAboutCase && ReadsHumps(inquiry, question, walk))
            return true;
        if (CapitalisesWords(inquiry, walk) || IsIdentifierGrammar(inquiry, question, walk))
            return true;

        return (isAboutCase || walk.Driver is IWhileLoopOperation) && inquiry.SortsDelimiters(walk.Driver);
    }

    /// <summary>A loop that sorts out several delimiters looks at letters in order to match known words.</summary>
    public static bool SortsDelimiters(this Inquiry inquiry, IOperation driver) =>
        driver is ILoopOperation
        && inquiry.Program.Remember(nameof(SortsDelimiters), driver, () => CountDelimiters(driver) >= MinDelimiters);

    private static int CountDelimiters(IOperation loop)
    {
        var tested = loop.Descendants().Where(IsTestedChar).Select(literal => literal.TextConstant()![0]);
        return tested.Where(unit => !char.IsLetterOrDigit(unit)).Distinct().Count();
    }

    private static bool IsTestedChar(IOperation part)
    {
        if (part is not ILiteralOperation || !part.Type.IsChar())
            return false;

        return part.WithConversions().Parent
            is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean }
                or IPatternOperation
                or ICaseClauseOperation;
    }

    /// <summary>As in <c>code.Length == 4 &amp;&amp; code.All(char.IsLetter)</c>.</summary>
    private static bool HasFixedWidth(Inquiry inquiry, CharWalk walk)
    {
        return TestsBeside(walk.Driver).OfType<IBinaryOperation>().Any(FixesWidth);

        bool FixesWidth(IBinaryOperation test) =>
            test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            && test.RightOperand.IntegerConstant() > 1
            && IsLengthOfText(inquiry, test.LeftOperand, walk);
    }

    /// <summary>Whether a text of more than a few chars is turned away first, as for a currency code.</summary>
    private static bool IsShortCode(Inquiry inquiry, CharWalk walk)
    {
        var choices = Reachability.EarlierStatements(walk.Driver).OfType<IConditionalOperation>();
        var exits = choices.Where(choice => ExecutionOrder.LeavesFunction(choice.WhenTrue));
        return exits.Any(exit => exit.Condition.DescendantsAndSelf().Any(HoldsForLongText));

        bool HoldsForLongText(IOperation test) =>
            test switch
            {
                IBinaryOperation bound when IsLengthOfText(inquiry, bound.LeftOperand, walk) =>
                    bound.RightOperand.IntegerConstant() > 1
                        && Conditions.Compare(LongerThanCode, bound.OperatorKind, bound.RightOperand.IntegerConstant())
                            == true,
                IIsPatternOperation range when IsLengthOfText(inquiry, range.Value, walk) => Conditions.Matches(
                    range.Pattern,
                    LongerThanCode
                ) == true,
                _ => false,
            };
    }

    private static bool IsLengthOfText(Inquiry inquiry, IOperation number, CharWalk walk) =>
        inquiry.AreSame(number.AsLengthOf(), walk.Text.Operation);

    /// <summary>Whether the walk looks for the capitals that start the words in camelCase.</summary>
    private static bool ReadsHumps(Inquiry inquiry, IOperation question, CharWalk walk) =>
        FindsHump(question, walk) || NotesHump(question, walk) || PartsAtHumps(inquiry, walk);

    /// <summary>As in <c>i > 0 &amp;&amp; char.IsUpper(name[i])</c>.</summary>
    private static bool FindsHump(IOperation question, CharWalk walk)
    {
        var comparisons = TestsBeside(question).OfType<IBinaryOperation>().Where(test => test.IsComparison());
        return comparisons.Any(test =>
            test.LeftOperand.Variable().IsSameAs(walk.Index) && test.RightOperand.IntegerConstant() is 0 or 1
        );
    }

    /// <summary>The same where the loop starts at the second char, and uses the position of each capital.</summary>
    private static bool NotesHump(IOperation question, CharWalk walk)
    {
        if (!question.Uses(Apis.IsUpper) || walk.Driver is not IForLoopOperation { Before: [var start] })
            return false;

        var initializers = start.Descendants().OfType<IVariableInitializerOperation>();
        if (!initializers.Any(first => first.Value.IntegerConstant() == 1))
            return false;

        var choice = question.Ancestors().OfType<IConditionalOperation>().FirstOrDefault();
        return choice is not null && choice.WhenTrue.Descendants().Any(walk.UsesPosition);
    }

    /// <summary>Whether the walk puts a separator before each capital.</summary>
    private static bool PartsAtHumps(Inquiry inquiry, CharWalk walk) =>
        inquiry.Program.Remember(nameof(PartsAtHumps), walk.Driver, () =>
            walk.Driver.Descendants().OfType<IConditionalOperation>().Any(SeparatesCapital)
        );

    private static bool SeparatesCapital(IConditionalOperation choice) =>
        choice.Condition.DescendantsAndSelf().Any(test => test.Uses(Apis.IsUpper))
        && choice.WhenTrue.Descendants().Any(WritesSeparator);

    private static bool WritesSeparator(IOperation part) =>
        part.TextConstant() is ['_' or '-' or ' '] && Placement.Of(part) is not null;

    /// <summary>Whether the walk cases the first letter of each word, so that its tests serve to find that.</summary>
    private static bool CapitalisesWords(Inquiry inquiry, CharWalk walk)
    {
        return inquiry.Program.Remember(nameof(CapitalisesWords), walk.Driver, () =>
            walk.Driver.Descendants().Any(Capitalises)
        );

        bool Capitalises(IOperation part) => part.MapsCase() && CharResults.CasesFirstLetter(inquiry, part, walk);
    }

    /// <summary>
    /// Letters and underscores, with a dollar sign, a rule of its own for the first char, or a scanner around them.
    /// Such a grammar is defined by its code.
    /// </summary>
    private static bool IsIdentifierGrammar(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        if (!Admits(question, '_'))
            return false;
        if (Admits(question, '$') || walk.Driver is IWhileLoopOperation || inquiry.SortsDelimiters(walk.Driver))
            return true;

        var letterTests = question.PartsOfMember().Where(part => part.Uses(Apis.LetterTests) && Admits(part, '_'));
        return letterTests.Select(test => test.Member()!.Name).Distinct().Count() > 1;
    }

    private static bool Admits(IOperation test, char sign) =>
        TestsBeside(test)
            .Any(other => other.Descendants().Any(part => part.TextConstant() is [var only] && only == sign));

    private static IEnumerable<IOperation> TestsBeside(IOperation test)
    {
        var conditions = test.Ancestors().TakeWhile(parent => parent.Type.IsBoolean());
        return conditions.OfType<IBinaryOperation>().SelectMany(OperationFacts.Operands);
    }
}
