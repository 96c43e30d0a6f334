using System.Buffers;

namespace EncodingAnalyzers.Runtime;

/// <summary>Gives code points small numbers that can index a table. A pooled hash table, since a dictionary costs as much as the distance itself.</summary>
internal ref struct Alphabet
{
    // Latin-1 code points are their own numbers, and the next number stands for every code point that was not added.
    private const int Unknown = 256;
    private const int MostSlots = 1 << 21;

    private readonly int slots;
    private int[]? table;

    public Alphabet(int capacity)
    {
        slots = 256;
        while (slots < 4L * capacity && slots < MostSlots)
            slots *= 2;
    }

    public int Count { get; private set; } = Unknown + 1;

    /// <summary>Writes the number of each code point, and returns how many there are.</summary>
    public int Spell(ReadOnlySpan<char> text, Span<int> symbols, bool adds)
    {
        var count = 0;
        for (var at = 0; at < text.Length; count++)
        {
            var point = EditDistance.Next(text, ref at);
            symbols[count] = point < Unknown ? point : Find(point, adds);
        }

        return count;
    }

    public readonly void Dispose()
    {
        if (table is not null)
            ArrayPool<int>.Shared.Return(table);
    }

    // A slot is two ints: a code point, and its number.
    private int Find(int point, bool adds)
    {
        if (table is null)
            (table = ArrayPool<int>.Shared.Rent(2 * slots)).AsSpan(0, 2 * slots).Clear();

        var slot = (int)(((uint)point * 0x9E3779B1) >> 11) & (slots - 1);
        while (table[2 * slot] != point)
        {
            if (table[2 * slot] != 0)
                slot = (slot + 1) & (slots - 1);
            else if (adds)
                (table[2 * slot], table[(2 * slot) + 1]) = (point, Count++);
            else
                return Unknown;
        }

        return table[(2 * slot) + 1];
    }
}
