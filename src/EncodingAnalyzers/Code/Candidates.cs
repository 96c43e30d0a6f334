using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>The places that may name a member. They can be counted before the costly binding tells which do.</summary>
internal sealed class Candidates
{
    private const int MaxMentions = 40;
    private const int CharsInOrdinaryMember = 2500;

    private readonly List<IGrouping<MemberDeclarationSyntax?, SyntaxNode>> byMember;
    private readonly List<IOperation>?[] bound;
    private readonly ISymbol symbol;
    private readonly ProgramIndex program;

    private Candidates(List<SyntaxNode> mentions, ISymbol symbol, ProgramIndex program)
    {
        byMember = [.. mentions.GroupBy(mention => mention.FirstAncestorOrSelf<MemberDeclarationSyntax>())];
        bound = new List<IOperation>?[byMember.Count];
        this.symbol = symbol;
        this.program = program;
    }

    /// <summary>How many members hold the places. The compiler binds a whole member at a time.</summary>
    public int Members => byMember.Count;

    /// <summary>Whether there are more places than these.</summary>
    public bool IsSample { get; private init; }

    /// <summary>The first places, however many there are.</summary>
    public static Candidates SampleOf(IEnumerable<SyntaxNode> mentions, ISymbol symbol, ProgramIndex program)
    {
        var first = mentions.Take(MaxMentions + 1).ToList();
        return new(first, symbol, program) { IsSample = first.Count > MaxMentions };
    }

    /// <summary>Null when there are too many to check.</summary>
    public static Candidates? Among(IEnumerable<SyntaxNode> mentions, ISymbol symbol, ProgramIndex program) =>
        SampleOf(mentions, symbol, program) is { IsSample: false } all ? all : null;

    /// <summary>What binding the first so many members costs, counted in members of ordinary length.</summary>
    public int CostOf(int members) =>
        byMember.Take(members).Sum(member => 1 + ((member.Key?.Span.Length ?? 0) / CharsInOrdinaryMember));

    /// <summary>The real uses in the first so many members.</summary>
    public List<IOperation> Bind(int members, CancellationToken cancellation)
    {
        var uses = new List<IOperation>();
        for (var at = 0; at < Math.Min(members, Members); at++)
        {
            bound[at] ??= UsesAmong(byMember[at], cancellation);
            uses.AddRange(bound[at]!);
        }

        return uses;
    }

    /// <summary>Whether a place does not compile, and so may be a use.</summary>
    public bool HasBrokenUses(CancellationToken cancellation) =>
        byMember.SelectMany(nodes => nodes).Any(node => program.Bind(node, cancellation) is IInvalidOperation);

    private List<IOperation> UsesAmong(IEnumerable<SyntaxNode> mentions, CancellationToken cancellation)
    {
        var operations = mentions.Select(node => program.Bind(node, cancellation)).OfType<IOperation>();
        return [.. operations.Where(use => (use.Member() ?? use.Variable()).IsSameAs(symbol))];
    }
}
