using System.Collections;

namespace EncodingAnalyzers.Knowledge;

/// <summary>Maps members of well-known types, and of types derived from them, to what they mean.</summary>
internal sealed class ApiTable<TMeaning> : ApiTable
    where TMeaning : struct
{
    /// <summary>The meaning in the first row that matches.</summary>
    public TMeaning? Find(ISymbol? member) => MeaningOf(member) is { } meaning ? (TMeaning)meaning : null;

    /// <summary>Adds a row. Members are separated by spaces, and <c>.ctor</c> stands for the constructors.</summary>
    public void Add(TMeaning meaning, KnownType type, string members) => AddRow(meaning, type, members);
}

/// <summary>The part that is the same for every enum, so that the runtime compiles it once. It enumerates the member names in the table.</summary>
internal abstract class ApiTable : IEnumerable<string>
{
    private readonly Dictionary<string, List<Row>> rowsByMember = new(StringComparer.Ordinal);

    public IEnumerator<string> GetEnumerator() => rowsByMember.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    protected void AddRow(object meaning, KnownType type, string members)
    {
        var row = new Row(type, meaning);
        foreach (var member in members.Split(' '))
        {
            if (!rowsByMember.TryGetValue(member, out var rows))
                rowsByMember[member] = rows = [];
            rows.Add(row);
        }
    }

    protected object? MeaningOf(ISymbol? member)
    {
        if (member is null || !rowsByMember.TryGetValue(member.Name, out var rows))
            return null;
        foreach (var row in rows)
        {
            if (member.ContainingType.InheritsOrImplements(row.Type))
                return row.Meaning;
        }

        return null;
    }

    private sealed record Row(KnownType Type, object Meaning);
}
