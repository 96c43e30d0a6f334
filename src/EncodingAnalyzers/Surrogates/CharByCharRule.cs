using EncodingAnalyzers.Flow;

namespace EncodingAnalyzers.Surrogates;

/// <summary>ENCA1001.</summary>
internal sealed class CharByCharRule() : Rule(Catalog.CharByChar)
{
    public override void Register(Triggers triggers) => triggers.OnMember(CharMethods.Table, Check);

    /// <summary>The walks in which this call or method group gets supplementary characters wrong.</summary>
    public static IReadOnlyList<CharWalk> FaultyWalks(Inquiry inquiry, IOperation operation)
    {
        if (CharMethods.Table.Find(operation.Member()) is not ({ } kind and (CharMethod.Classifies or CharMethod.Categorises or CharMethod.MapsCase))) return [];
        var walks = inquiry.WalksThrough(operation);
        return walks.Count > 0 && CharResults.Matter(inquiry, operation, kind, walks[0]) ? walks : [];
    }

    private static void Check(RuleContext context)
    {
        var (inquiry, operation) = (context.Inquiry, context.Operation);
        if (FaultyWalks(inquiry, operation) is not [var walk, ..]) return;

        // One walk is one fault, however many tests it makes.
        var scope = operation.IsWithin(walk.Driver) ? CharWalks.Whole(walk) : operation.Ancestors().FirstOrDefault(OperationFacts.IsFunction) ?? operation.Root();
        var first = inquiry.Program.Remember(nameof(CharByCharRule), (scope, walk.Text.Operation.Variable()?.Name), () => scope.Descendants()
            .FirstOrDefault(other => FaultyWalks(inquiry, other).Any(same => same.Driver == walk.Driver || inquiry.AreSame(CharWalks.Source(same), CharWalks.Source(walk)))));
        if (first is not null && first != operation) return;

        var method = (IMethodSymbol)operation.Member()!;
        var advice = context.Compilation.PublicType("System.Text.Rune") is not null ? $"walk it with EnumerateRunes() and use Rune.{method.Name}"
            : context.Compilation.HasRuntimeLibrary() ? $"walk it with EnumerateCodePoints() and use CodePoint.{method.Name}"
            : CharMethods.Table.Find(method) == CharMethod.MapsCase ? "map the whole string at once"
            : "use the overload that takes the string and an index, and step over pairs";
        context.Report(Catalog.CharByChar, operation, Call.Display(method).Replace("Char.", "char."), CharWalks.Source(walk), advice);
    }
}
