#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace EncodingAnalyzers.Runtime;

/// <summary>Finds surrogates, paired and lone.</summary>
internal static class Pairs
{
    public static bool StartsAt(ReadOnlySpan<char> text, int index) =>
        index >= 0
        && index + 1 < text.Length
        && char.IsHighSurrogate(text[index])
        && char.IsLowSurrogate(text[index + 1]);

    /// <summary>The code point at an index; a lone surrogate is its own value.</summary>
    public static int ValueAt(ReadOnlySpan<char> text, int index) =>
        StartsAt(text, index) ? char.ConvertToUtf32(text[index], text[index + 1]) : text[index];

    public static int IndexOfSurrogate(ReadOnlySpan<char> text)
    {
#if NET
        return text.IndexOfAnyInRange('\uD800', '\uDFFF');
#else
        for (var at = 0; at < text.Length; at++)
        {
            if (char.IsSurrogate(text[at]))
                return at;
        }

        return -1;
#endif
    }

    public static int IndexOfLone(ReadOnlySpan<char> text)
    {
        var at = 0;
#if NET
        // Text is well formed exactly where each high half is followed by a low half and each low half follows a high one.
        var units = MemoryMarshal.Cast<char, ushort>(text);
        if (Vector128.IsHardwareAccelerated && !text.IsEmpty && !char.IsLowSurrogate(text[0]))
        {
            while (
                at + Vector128<ushort>.Count < units.Length
                && Halves(units.Slice(at), 0xD800) == Halves(units.Slice(at + 1), 0xDC00)
            )
            {
                at += Vector128<ushort>.Count;
            }

            if (StartsAt(text, at - 1))
                at--;
        }
#endif
        for (; at < text.Length; at++)
        {
            if (StartsAt(text, at))
                at++;
            else if (char.IsSurrogate(text[at]))
                return at;
        }

        return -1;
    }

#if NET
    /// <summary>All ones in each lane that holds a surrogate.</summary>
    public static Vector128<ushort> Surrogates(Vector128<ushort> units) =>
        Vector128.Equals(units & Vector128.Create((ushort)0xF800), Vector128.Create((ushort)0xD800));

    /// <summary>All ones in each lane that holds a surrogate of the half that starts at <paramref name="first"/>.</summary>
    public static Vector128<ushort> Halves(ReadOnlySpan<ushort> units, ushort first) =>
        Vector128.Equals(Vector128.Create(units) & Vector128.Create((ushort)0xFC00), Vector128.Create(first));
#endif
}
