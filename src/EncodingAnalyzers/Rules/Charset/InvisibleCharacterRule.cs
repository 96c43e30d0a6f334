using System.Globalization;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3012.</summary>
internal sealed class InvisibleCharacterRule() : Rule(Catalog.InvisibleCharacter)
{
    public override void Register(Triggers triggers) => triggers.OnText(text => text.HasCharBetween('\u061C', '\uFEFF') && text.Any(IsInvisible), Check);

    /// <summary>Where the source text of a literal has an invisible character that its script does not need.</summary>
    public static IEnumerable<int> Positions(string source) => Enumerable.Range(0, source.Length).Where(at => source[at] switch
    {
        '\u200C' or '\u200D' => !Neighbours(source, at).Any(unit => IsJoiningScript(unit) || (source[at] == '\u200D' && IsEmojiPart(unit))),
        '\u200E' or '\u200F' or '\u061C' => !source.Any(unit => unit is >= '\u0590' and < '\u0900' and not '\u061C'),
        '\u200B' => !Neighbours(source, at).Any(unit => unit is (>= '\u0E00' and < '\u10A0') or (>= '\u1780' and < '\u1800')),
        var unit => IsInvisible(unit),
    });

    private static bool IsInvisible(char unit) => unit is (>= '\u200B' and <= '\u200F') or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\u2060' or '\u061C' or '\uFEFF';

    private static string Neighbours(string source, int at) => source.Substring(Math.Max(0, at - 1), Math.Min(source.Length, at + 2) - Math.Max(0, at - 1));

    /// <summary>From Arabic to the scripts of India and South-East Asia, and Mongolian.</summary>
    private static bool IsJoiningScript(char unit) => unit is (>= '\u0600' and < '\u10A0') or (>= '\u1780' and < '\u18B0') or (>= '\uFB50' and < '\uFE00');

    private static bool IsEmojiPart(char unit) => char.IsSurrogate(unit) || unit == '\uFE0F' || (unit > '\u2100' && char.GetUnicodeCategory(unit) == UnicodeCategory.OtherSymbol);

    private static void Check(RuleContext context)
    {
        var source = context.Operation.Syntax.ToString();

        // A literal that holds nothing else was typed on purpose, and is only hard to read.
        var isHidden = !Literals.ValueOf(context.Operation)!.All(IsInvisible);
        foreach (var at in Positions(source).Take(1)) context.Report(isHidden, Catalog.InvisibleCharacter, context.Operation, ((int)source[at]).ToString("X4", CultureInfo.InvariantCulture));
    }
}
