#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace EncodingAnalyzers.Runtime;

public static partial class UnicodeText
{
    /// <summary>The code points in reverse order. A lone surrogate becomes U+FFFD, since two of them could otherwise meet as a pair.</summary>
    public static string ReverseRunes(this string text)
    {
#if NET
        return string.Create(Require.NotNull(text).Length, text, static (result, source) =>
            ReverseInto(result, source)
        );
#else
        return ReverseRunes(Require.NotNull(text).AsSpan());
#endif
    }

    /// <inheritdoc cref="ReverseRunes(string)"/>
    public static string ReverseRunes(this ReadOnlySpan<char> text)
    {
        var result = new char[text.Length];
        ReverseInto(result, text);
        return new string(result);
    }

    /// <summary>The graphemes in reverse order, so that accents stay on their letters and joined emoji stay joined. A lone surrogate becomes U+FFFD.</summary>
    public static string ReverseGraphemes(this string text)
    {
        var source = ReplaceLoneSurrogates(text).AsSpan();
        var result = new char[source.Length];
        var graphemes = new Graphemes(source);
        while (graphemes.MoveNext())
        {
            source
                .Slice(graphemes.Start, graphemes.End - graphemes.Start)
                .CopyTo(result.AsSpan(source.Length - graphemes.End));
        }

        return new string(result);
    }

    /// <inheritdoc cref="ReverseGraphemes(string)"/>
    public static string ReverseGraphemes(this ReadOnlySpan<char> text) => ReverseGraphemes(text.ToString());

    private static void ReverseInto(Span<char> result, ReadOnlySpan<char> text)
    {
        if (!ReverseChars(result, text))
            return;

        // Each pair now has its low half first.
        for (var at = 0; at < result.Length; at++)
        {
            if (!char.IsSurrogate(result[at]))
                continue;
            if (at + 1 < result.Length && char.IsSurrogatePair(result[at + 1], result[at]))
                result.Slice(at++, 2).Reverse();
            else
                result[at] = '\uFFFD';
        }
    }

    /// <summary>Returns whether there is a surrogate.</summary>
    private static bool ReverseChars(Span<char> result, ReadOnlySpan<char> text)
    {
#if NET
        // One pass copies, reverses and searches. The last vector overlaps the one before it.
        if (Vector128.IsHardwareAccelerated && text.Length >= Vector128<ushort>.Count)
        {
            ref var source = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
            ref var target = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(result));
            var (last, surrogates) = ((nuint)(text.Length - Vector128<ushort>.Count), Vector128<ushort>.Zero);
            for (nuint next = 0; next < (nuint)text.Length; next += (nuint)Vector128<ushort>.Count)
            {
                var at = Math.Min(next, last);
                var units = Vector128.LoadUnsafe(ref source, at);
                Vector128
                    .Shuffle(units, Vector128.Create((ushort)7, 6, 5, 4, 3, 2, 1, 0))
                    .StoreUnsafe(ref target, last - at);
                surrogates |= Pairs.Surrogates(units);
            }

            return surrogates != Vector128<ushort>.Zero;
        }
#endif
        var hasSurrogate = false;
        for (var at = 0; at < text.Length; at++)
            hasSurrogate |= char.IsSurrogate(result[text.Length - 1 - at] = text[at]);
        return hasSurrogate;
    }
}
