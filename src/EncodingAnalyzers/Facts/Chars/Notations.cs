namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Recognises code that reads a notation rather than a person's words: identifiers, codes of fixed width, tokens. Those have no supplementary letters to get wrong.</summary>
internal static class Notations
{
    private const int MinDelimiters = 3;

    private static readonly string[] Casings = ["camel", "pascal", "snake", "kebab"];
    private static readonly UnitRange LongerThanCode = new(9, int.MaxValue);

    public static bool IsReadAt(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        var isAboutCase = question.Member()!.Name is "IsUpper" or "IsLower" || CharMethods.Table.Find(question.Member()) == CharMethod.MapsCase;
        var member = question.NamedOwner();
        return (isAboutCase && member.IsNamedWith("ascii")) || member.IsNamedWith("identifier") || member.IsNamedWith(Casings) || member?.ContainingType.IsNamedWith(Casings) == true
            || HasFixedWidth(inquiry, walk) || IsShortCode(inquiry, walk)
            || (isAboutCase && (FindsHump(question, walk) || NotesHump(question, walk) || PartsAtHumps(inquiry, walk))) || CapitalisesWords(inquiry, walk) || IsIdentifierGrammar(inquiry, question, walk)
            || ((isAboutCase || walk.Driver is IWhileLoopOperation) && IsTokenizer(inquiry, walk));
    }

    /// <summary>As in <c>code.Length == 4 &amp;&amp; code.All(char.IsLetter)</c>.</summary>
    private static bool HasFixedWidth(Inquiry inquiry, CharWalk walk) => TestsBeside(walk.Driver).Any(test =>
        test is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } width && width.RightOperand.IntegerConstant() > 1
        && inquiry.AreSame(width.LeftOperand.AsLengthOf(), walk.Text.Operation));

    /// <summary>Whether a text of more than a few chars is turned away before the walk, as for a language or currency code.</summary>
    private static bool IsShortCode(Inquiry inquiry, CharWalk walk) => Reachability.EarlierStatements(walk.Driver).OfType<IConditionalOperation>().Any(early =>
        ExecutionOrder.LeavesFunction(early.WhenTrue) && early.Condition.DescendantsAndSelf().Any(test => test switch
        {
            IBinaryOperation bound => inquiry.AreSame(bound.LeftOperand.AsLengthOf(), walk.Text.Operation) && Conditions.Compare(LongerThanCode, bound.OperatorKind, bound.RightOperand.IntegerConstant()) == true
                && bound.RightOperand.IntegerConstant() > 1,
            IIsPatternOperation range => inquiry.AreSame(range.Value.AsLengthOf(), walk.Text.Operation) && Conditions.Matches(range.Pattern, LongerThanCode) == true,
            _ => false,
        }));

    /// <summary>As in <c>i > 0 &amp;&amp; char.IsUpper(name[i])</c>, which finds where a word starts in camelCase.</summary>
    private static bool FindsHump(IOperation question, CharWalk walk) => TestsBeside(question).Any(test =>
        test is IBinaryOperation position && position.IsComparison() && position.LeftOperand.Variable().IsSameAs(walk.Index) && position.RightOperand.IntegerConstant() is 0 or 1);

    /// <summary>The same where the loop starts at the second char, and does something with the position of each capital.</summary>
    private static bool NotesHump(IOperation question, CharWalk walk) => question.Member()!.Name == "IsUpper"
        && walk.Driver is IForLoopOperation { Before: [var start] } && start.Descendants().OfType<IVariableInitializerOperation>().Any(first => first.Value.IntegerConstant() == 1)
        && question.Ancestors().OfType<IConditionalOperation>().FirstOrDefault()?.WhenTrue.Descendants().Any(part => part.Variable().IsSameAs(walk.Index) && new Use(new(part)).Consumer.AsElementAccess() is null) == true;

    /// <summary>Whether the walk puts a separator before each capital.</summary>
    private static bool PartsAtHumps(Inquiry inquiry, CharWalk walk) => inquiry.Program.Remember(nameof(PartsAtHumps), walk.Driver, () => walk.Driver.Descendants().OfType<IConditionalOperation>().Any(choice =>
        choice.Condition.DescendantsAndSelf().Any(test => test.Member()?.Name == "IsUpper")
        && choice.WhenTrue.Descendants().Any(part => part.TextConstant() is "_" or "-" or " " && Placement.Of(part) is not null)));

    /// <summary>Whether the walk cases the first letter of each word, so that its tests serve to find that letter.</summary>
    private static bool CapitalisesWords(Inquiry inquiry, CharWalk walk) => inquiry.Program.Remember(nameof(CapitalisesWords), walk.Driver, () => walk.Driver.Descendants().Any(part =>
        CharMethods.Table.Find(part.Member()) == CharMethod.MapsCase && CharResults.CasesFirstLetter(inquiry, part, walk)));

    /// <summary>Letters and underscores, with a dollar sign, a rule of its own for the first char, or a scanner around them. Such a grammar is defined by its code.</summary>
    private static bool IsIdentifierGrammar(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        static bool Admits(IOperation test, string sign) => TestsBeside(test).Any(other => other.Descendants().Any(part => part.TextConstant() == sign));

        return Admits(question, "_") && (Admits(question, "$") || walk.Driver is IWhileLoopOperation || IsTokenizer(inquiry, walk)
            || question.PartsOfMember().Where(part => part.Member()?.Name is "IsLetter" or "IsLetterOrDigit" && Admits(part, "_")).Select(part => part.Member()!.Name).Distinct().Count() > 1);
    }

    /// <summary>A loop that sorts out several delimiters looks at letters in order to match known words.</summary>
    public static bool IsTokenizer(Inquiry inquiry, CharWalk walk) => walk.Driver is ILoopOperation && inquiry.Program.Remember(nameof(IsTokenizer), walk.Driver, () => walk.Driver.Descendants()
        .Where(part => part is ILiteralOperation && part.Type.IsChar() && part.WithConversions().Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or IPatternOperation or ICaseClauseOperation)
        .Select(part => part.TextConstant()!).Where(unit => !char.IsLetterOrDigit(unit[0])).Distinct().Count() >= MinDelimiters);

    private static IEnumerable<IOperation> TestsBeside(IOperation test) =>
        test.Ancestors().TakeWhile(parent => parent.Type.IsBoolean()).OfType<IBinaryOperation>().SelectMany(OperationFacts.Operands);
}
