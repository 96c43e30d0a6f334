namespace EncodingAnalyzers.Tracing;

/// <summary>
/// The questions that one rule asks about one place. They are extension methods on this type, and share its bounds,
/// so that questions which ask each other still end. Not for use by two threads.
/// </summary>
internal sealed class Inquiry(ProgramIndex program, IValueFacts facts, CancellationToken cancellation, int level = 0)
{
    private const int MaxSteps = 400;
    private const int MaxDepth = 100;
    private const int MaxHelperDepth = 8;
    private const int MaxLevels = 4;
    private const int MaxBoundMembers = 16;
    private const int SampleOfMembers = 4;
    private const int ThoroughFactor = 3;

    private int steps;
    private int depth;
    private int budget;
    private int boundMembers;

    public ProgramIndex Program => program;

    public IValueFacts Facts => facts;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Whether the questions seek every caller. Only a step that is about to be reported is worth that.</summary>
    public bool IsThorough { get; private init; }

    private bool IsOutermost => depth == 0 && level == 0 && !IsThorough;

    public Inquiry Thorough() => IsThorough ? this : new(program, facts, cancellation, level) { IsThorough = true };

    /// <summary>Takes one step deeper. Each outermost question starts with a full budget.</summary>
    public Step Enter(int maxSteps = MaxSteps)
    {
        cancellation.ThrowIfCancellationRequested();
        if (depth == 0)
        {
            steps = 0;
            budget = IsThorough ? maxSteps * ThoroughFactor : maxSteps;
            boundMembers = 0;
        }
        else
        {
            steps++;
        }

        depth++;
        var maxDepth = level == 0 ? MaxDepth : MaxDepth / MaxLevels;
        return new Step(this, steps > budget || depth > maxDepth);
    }

    /// <summary>Whether the question may still read all the members that hold the candidates.</summary>
    public bool CanBind(Candidates candidates) => depth == 0 || CanAfford(candidates, candidates.Members);

    /// <summary>
    /// The uses in as many members as the question may still read. One that was bound before counts too, so that order
    /// makes no difference.
    /// </summary>
    public List<IOperation> Bind(Candidates candidates)
    {
        var members = candidates.Members;
        if (!CanBind(candidates))
            members = Enumerable.Range(1, SampleOfMembers).LastOrDefault(sample => CanAfford(candidates, sample));

        boundMembers += CostOf(candidates, members);
        return candidates.Bind(members, cancellation);
    }

    /// <summary>
    /// Shares the answer with the other rules that ask about the same place. A question inside another has less budget,
    /// so its answer is not kept.
    /// </summary>
    public T Shared<T>(string kind, Value about, Func<T> question) =>
        IsOutermost && about.Frame is null ? program.Remember(kind, about.Operation, question) : question();

    /// <summary>
    /// Answers a question once a compilation, within bounds of its own, so that the answer does not depend on who asked
    /// first.
    /// </summary>
    public T Once<T>(string kind, object key, Func<Inquiry, T> question, T pastBound) =>
        level == MaxLevels
            ? pastBound
            : program.Remember(kind, (key, level), () => question(new(program, facts, cancellation, level + 1)));

    /// <summary>The frame for following a call into its body; null for recursion, and past the bound.</summary>
    public static Frame? Descend(Value site, IMethodSymbol method)
    {
        if (site.Frame is { } frame && (frame.Depth >= MaxHelperDepth || frame.Running(method) is not null))
            return null;

        return new Frame(site.Operation, method, site.Frame);
    }

    private bool CanAfford(Candidates candidates, int members) =>
        boundMembers + CostOf(candidates, members) <= MaxBoundMembers;

    /// <summary>A thorough question looks in every file, where it meets the longest members of a project.</summary>
    private int CostOf(Candidates candidates, int members) => IsThorough ? candidates.CostOf(members) : members;

    public readonly struct Step(Inquiry inquiry, bool isPastBound) : IDisposable
    {
        public bool IsPastBound => isPastBound;

        public void Dispose() => inquiry.depth--;
    }
}
