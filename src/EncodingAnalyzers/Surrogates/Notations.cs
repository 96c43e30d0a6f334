using EncodingAnalyzers.Flow;

namespace EncodingAnalyzers.Surrogates;

/// <summary>Recognises code that reads a notation rather than a person's words: identifiers, codes of fixed width, tokens. Those have no supplementary letters to get wrong.</summary>
internal static class Notations
{
    private const int MinDelimiters = 3;

    public static bool IsReadAt(Inquiry inquiry, IOperation question, CharWalk walk)
    {
        var isAboutCase = question.Member()!.Name is "IsUpper" or "IsLower" || CharMethods.Table.Find(question.Member()) == CharMethod.MapsCase;
        var member = question.Ancestors().OfType<IAnonymousFunctionOperation>().LastOrDefault()?.Symbol.ContainingSymbol ?? question.EnclosingSymbol();
        return (isAboutCase && member.IsNamedWith("ascii")) || member.IsNamedWith("identifier", "camel", "pascal", "snake", "kebab") || HasFixedWidth(inquiry, walk)
            || (isAboutCase && (FindsHump(question, walk) || IsTokenizer(inquiry, walk)));
    }

    /// <summary>As in <c>code.Length == 4 &amp;&amp; code.All(char.IsLetter)</c>.</summary>
    private static bool HasFixedWidth(Inquiry inquiry, CharWalk walk) => walk.Driver.Ancestors().TakeWhile(parent => parent.Type.IsBoolean()).OfType<IBinaryOperation>().SelectMany(OperationFacts.Operands).Any(test =>
        test is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } width && width.RightOperand.IntegerConstant() > 1
        && inquiry.AreSame(width.LeftOperand.AsLengthOf(), walk.Text.Operation));

    /// <summary>As in <c>i > 0 &amp;&amp; char.IsUpper(name[i])</c>, which finds where a word starts in camelCase.</summary>
    private static bool FindsHump(IOperation question, CharWalk walk) => question.Ancestors().TakeWhile(parent => parent.Type.IsBoolean()).OfType<IBinaryOperation>().SelectMany(OperationFacts.Operands).Any(test =>
        test is IBinaryOperation position && position.IsComparison() && position.LeftOperand.Variable().IsSameAs(walk.Index) && position.RightOperand.IntegerConstant() is 0 or 1);

    /// <summary>A loop that sorts out several delimiters folds case in order to match known words.</summary>
    private static bool IsTokenizer(Inquiry inquiry, CharWalk walk) => walk.Driver is ILoopOperation && inquiry.Program.Remember(nameof(IsTokenizer), walk.Driver, () => walk.Driver.Descendants()
        .Where(part => part is ILiteralOperation && part.Type.IsChar() && part.WithConversions().Parent is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or IPatternOperation or ICaseClauseOperation)
        .Select(part => part.TextConstant()![0]).Where(unit => !char.IsLetterOrDigit(unit)).Distinct().Count() >= MinDelimiters);
}
