using EncodingAnalyzers.Flow;

namespace EncodingAnalyzers.Surrogates;

/// <summary>ENCA1001.</summary>
internal sealed class CharByCharRule() : Rule(Catalog.CharByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(CharMethods.Table, Check);

    private static void Check(RuleContext context)
    {
        var (inquiry, operation) = (context.Inquiry, context.Operation);
        if (CharResults.FaultyWalks(inquiry, operation) is not [var walk, ..]) return;

        // One walk is one fault, however many tests it makes.
        if (inquiry.FirstFault(nameof(CharByCharRule), walk, operation, other => CharResults.FaultyWalks(inquiry, other)) is { } first && first != operation) return;

        var method = (IMethodSymbol)operation.Member()!;
        var advice = context.Compilation.PublicType("System.Text.Rune") is not null ? $"walk it with EnumerateRunes() and use Rune.{method.Name}"
            : context.Compilation.HasRuntimeLibrary() ? $"walk it with EnumerateCodePoints() and use CodePoint.{method.Name}"
            : CharMethods.Table.Find(method) == CharMethod.MapsCase ? "map the whole string at once"
            : "use the overload that takes the string and an index, and step over pairs";
        context.Report(Catalog.CharByChar, operation, Call.Display(method).Replace("Char.", "char."), CharWalks.Source(walk), advice);
    }
}
