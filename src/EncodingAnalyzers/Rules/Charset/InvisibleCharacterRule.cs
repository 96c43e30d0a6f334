namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3012: a literal holds an invisible character that its script does not need.</summary>
internal sealed class InvisibleCharacterRule() : Rule(Catalog.InvisibleCharacter)
{
    private const int KindsInTable = 4;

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
            var evidence = new Evidence(
                OriginOf(literal, source[at]),
                context.Inquiry.FateOf(literal, BreaksOn.EveryRun)
            );
            context.Report(Catalog.InvisibleCharacter, literal, evidence, code);
        }
    }

    private static bool IsNeeded(string source, int at)
    {
        var invisible = source[at];
        var context = Invisibles.MarksDirection(invisible) ? source : Neighbours(source, at);
        var joinsEmoji = invisible == Invisibles.Joiner && context.Any(Scripts.IsEmojiPart);
        return joinsEmoji || context.Any(letter => Scripts.Needs(letter, invisible));
    }

    private static string Neighbours(string source, int at)
    {
        var start = Math.Max(0, at - 1);
        var end = Math.Min(source.Length, at + 2);
        return source.Substring(start, end - start);
    }

    private static Origin OriginOf(IOperation literal, char invisible)
    {
        var origin = Origin.InCode(literal, BreaksOn.EveryRun);
        return IsTypedOnPurpose(literal, invisible) ? origin.With(Sign.Intent) : origin;
    }

    private static bool IsTypedOnPurpose(IOperation literal, char invisible)
    {
        var text = Literals.ValueOf(literal)!;
        if (text.All(Invisibles.Has))
            return true;

        // Among symbols it is a marker or a spacer, but a BOM has no use inside a text.
        if (!text.Any(char.IsLetterOrDigit) && !text.Contains(Markers.BomText))
            return true;

        var entries = literal.Syntax.Parent?.Parent?.DescendantTokens().Where(token => token.Text.Any(Invisibles.Has))
            ?? [];
        var kinds = entries.Select(entry => entry.Text.First(Invisibles.Has)).Distinct();
        if (kinds.Count() >= KindsInTable)
            return true;

        return literal.Syntax.SyntaxTree.ToString().Any(letter => Scripts.Needs(letter, invisible));
    }
}
