namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3012: a literal holds an invisible character that its script does not need.</summary>
internal sealed class InvisibleCharacterRule() : Rule(Catalog.InvisibleCharacter)
{
    public override void Register(Triggers triggers) => triggers.OnText(HasInvisible, Check);

    /// <summary>Where the source text of a literal has such a character.</summary>
    public static IEnumerable<int> Positions(string source) =>
        Enumerable.Range(0, source.Length).Where(at => Invisibles.Has(source[at]) && !IsNeeded(source, at));

    private static bool HasInvisible(string text) =>
        text.HasCharBetween(Invisibles.First, Invisibles.Last) && text.Any(Invisibles.Has);

    private static void Check(RuleContext context)
    {
        var literal = context.Operation;
        var source = literal.Syntax.ToString();
        foreach (var at in Positions(source).Take(1))
        {
            var code = $"{(int)source[at]:X4}";
            context.Report(IsProven(literal), Catalog.InvisibleCharacter, literal, code);
        }
    }

    private static bool IsNeeded(string source, int at) =>
        source[at] switch
        {
            Invisibles.NonJoiner => Neighbours(source, at).Any(Scripts.Joins),
            Invisibles.Joiner => Neighbours(source, at).Any(unit => Scripts.Joins(unit) || Scripts.IsEmojiPart(unit)),
            Invisibles.LeftToRightMark or Invisibles.RightToLeftMark or Invisibles.ArabicLetterMark => source.Any(
                Scripts.RunsRightToLeft
            ),
            Invisibles.ZeroWidthSpace => Neighbours(source, at).Any(Scripts.HasNoSpaces),
            _ => false,
        };

    private static string Neighbours(string source, int at)
    {
        var start = Math.Max(0, at - 1);
        var end = Math.Min(source.Length, at + 2);
        return source.Substring(start, end - start);
    }

    /// <summary>A literal that holds nothing else was typed on purpose, and is only hard to read.</summary>
    private static bool IsProven(IOperation literal) => !Literals.ValueOf(literal)!.All(Invisibles.Has);
}
