namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Spreads the change from char to Rune through the variables, branches and helpers that a walk's chars pass.
/// Every method returns false on meeting code that it cannot carry along, and then no fix is offered.
/// </summary>
internal sealed class RuneRewrite(Repair repair, RuneApi api, IReadOnlyList<CharWalk> walks)
{
    private const int MaxRunes = 200;

    private readonly HashSet<SyntaxNode> runes = [];
    private readonly HashSet<ISymbol> retyped = new(SymbolEqualityComparer.Default);
    private readonly List<IOperation> mustBeRunes = [];

    public Repair Repair => repair;

    public RuneApi Api => api;

    public Inquiry Inquiry => repair.Site.Inquiry;

    public IReadOnlyList<CharWalk> Walks => walks;

    /// <summary>
    /// Whether the fault is that a char's number is taken for a code point, so that such numbers may grow past 16 bits.
    /// </summary>
    public bool NumbersAreCodePoints { get; init; }

    /// <summary>The local arrays, lists and sets that now hold Runes.</summary>
    public HashSet<ISymbol> Buffers { get; } = new(SymbolEqualityComparer.Default);

    public RuneHelpers Helpers => field ??= new(this);

    public string TypeAt(SyntaxNode place) => repair.Type(api.TypeName, place);

    public bool IsRune(IOperation operation) => runes.Contains(operation.WithoutConversions().Syntax);

    public bool IsRuneBuffer(IOperation? operation) =>
        operation.WithoutConversions().Variable() is { } variable && Buffers.Contains(variable);

    /// <summary>Notes that an expression now gives a Rune, and adapts the code that takes it.</summary>
    public bool Becomes(IOperation rune) =>
        !runes.Add(rune.Syntax) || (runes.Count <= MaxRunes && RuneUses.Adapt(this, rune));

    /// <summary>Notes that an expression shares a variable or a result with a Rune.</summary>
    public void Expect(IOperation other) => mustBeRunes.Add(other.WithoutConversions());

    /// <summary>Makes a char variable a Rune.</summary>
    /// <param name="variable">The local or parameter.</param>
    /// <param name="inside">Any operation in its member.</param>
    /// <param name="type">Its declared type, where that is to be changed.</param>
    /// <param name="source">The write that is known to store a Rune.</param>
    public bool Retype(ISymbol variable, IOperation inside, TypeSyntax? type, IOperation? source = null)
    {
        if (!retyped.Add(variable.OriginalDefinition))
            return true;
        if (variable is not (ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }))
            return false;
        if (type is { IsVar: false })
            repair.Replace(type, TypeAt(type));

        var accesses = Inquiry.Program.AccessesAround(inside);
        foreach (var write in accesses.Writes(variable).Where(write => write.Target != source))
        {
            if (write.Assigned is null || write.Assigned == write.Store)
                return false;
            Expect(write.Assigned);
        }

        return accesses.Reads(variable).All(Becomes);
    }

    /// <summary>Wraps the char constants that meet Runes, and writes the helpers' overloads.</summary>
    public bool Finish()
    {
        var others = mustBeRunes.Where(other => !IsRune(other) && other is not IThrowOperation);
        foreach (var other in others.GroupBy(other => other.Syntax).Select(same => same.First()))
        {
            if (other.TextConstant() is not [var constant] || char.IsSurrogate(constant))
                return false;
            repair.Wrap(other.Syntax, $"new {TypeAt(other.Syntax)}(", ")");
        }

        return Helpers.Finish();
    }
}
