namespace EncodingAnalyzers.Knowledge;

/// <summary>A row of <see cref="Apis"/>: members that mean the same to the analysis.</summary>
internal sealed class Api
{
    private const string Constructor = WellKnownMemberNames.InstanceConstructorName;

    private readonly Member[] members;

    private Api(IEnumerable<Member> members) => this.members = [.. members];

    /// <summary>The names that code spells to use the members. A constructor goes by the name of its type.</summary>
    public IEnumerable<string> Names =>
        members.Select(member => member is { Name: Constructor, Owner: { } owner } ? owner.Name : member.Name);

    /// <summary>Members of a type and of its subtypes. Spaces part the names; <c>.ctor</c> is a constructor.</summary>
    public static Api Of(KnownType owner, string names) =>
        new(names.Split(' ').Select(name => new Member(owner, name)));

    /// <summary>Members of any type, for a name that means the same wherever it is declared.</summary>
    public static Api Named(string names) => new(names.Split(' ').Select(name => new Member(null, name)));

    public Api Or(KnownType owner, string names) => Or(Of(owner, names));

    public Api Or(Api other) => new(members.Concat(other.members));

    public bool Has([NotNullWhen(true)] ISymbol? symbol)
    {
        if (symbol is null)
            return false;

        var name = symbol.Name;
        foreach (var member in members)
        {
            if (member.Name == name && member.IsDeclaredIn(symbol.ContainingType))
                return true;
        }

        return false;
    }

    /// <summary>Whether a name is spelled like one of the members, for code that is not bound.</summary>
    public bool IsSpelled(string? name) => name is not null && Names.Contains(name);

    private sealed class Member(KnownType? owner, string name)
    {
        public KnownType? Owner => owner;

        public string Name => name;

        public bool IsDeclaredIn(ITypeSymbol? type) => owner is null || type.InheritsOrImplements(owner);
    }
}
