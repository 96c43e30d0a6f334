using System.Collections;

namespace EncodingAnalyzers.Symbols;

/// <summary>Maps members of well-known types, and of types derived from them, to what they mean.</summary>
internal sealed class ApiTable<TMeaning> : IEnumerable<string>
    where TMeaning : struct
{
    private readonly Dictionary<string, List<(string Type, TMeaning Meaning)>> rowsByMember = new(StringComparer.Ordinal);

    /// <summary>Adds a row. Members are separated by spaces, and <c>.ctor</c> stands for the constructors.</summary>
    public void Add(TMeaning meaning, string type, string members)
    {
        foreach (var member in members.Split(' '))
        {
            if (!rowsByMember.TryGetValue(member, out var rows)) rowsByMember[member] = rows = [];
            rows.Add((type, meaning));
        }
    }

    /// <summary>The meaning in the first row that matches.</summary>
    public TMeaning? Find(ISymbol? member)
    {
        if (member is null || !rowsByMember.TryGetValue(member.Name, out var rows)) return null;
        foreach (var (type, meaning) in rows)
        {
            if (member.ContainingType.InheritsOrImplements(type)) return meaning;
        }

        return null;
    }

    /// <summary>Enumerates the member names in the table.</summary>
    public IEnumerator<string> GetEnumerator() => rowsByMember.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
