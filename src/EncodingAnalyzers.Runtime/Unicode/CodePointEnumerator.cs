using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace EncodingAnalyzers.Runtime;

/// <summary>The characters of a string. A <c>foreach</c> over it allocates nothing, and LINQ can use it.</summary>
[SuppressMessage(
    "Naming",
    "CA1710",
    Justification = "Named after the framework's StringRuneEnumerator, which it mirrors."
)]
public struct CodePointEnumerator : IEnumerable<CodePoint>, IEnumerator<CodePoint>
{
    private readonly string? text;
    private int next;

    internal CodePointEnumerator(string text) => this.text = text;

    /// <inheritdoc/>
    public CodePoint Current { get; private set; }

    readonly object IEnumerator.Current => Current;

    /// <inheritdoc/>
    public bool MoveNext()
    {
        CodePoint.DecodeFromUtf16(text.AsSpan(next), out var current, out var length);
        (Current, next) = (current, next + length);
        return length > 0;
    }

    /// <summary>Returns a copy of this enumerator.</summary>
    public readonly CodePointEnumerator GetEnumerator() => this;

    readonly IEnumerator<CodePoint> IEnumerable<CodePoint>.GetEnumerator() => this;

    readonly IEnumerator IEnumerable.GetEnumerator() => this;

    void IEnumerator.Reset() => next = 0;

    readonly void IDisposable.Dispose() { }
}

/// <summary>The characters of a span.</summary>
public ref struct SpanCodePointEnumerator
{
    private ReadOnlySpan<char> rest;

    internal SpanCodePointEnumerator(ReadOnlySpan<char> text) => rest = text;

    /// <summary>The character that the enumerator is at.</summary>
    public CodePoint Current { get; private set; }

    /// <summary>Moves to the next character, and returns false at the end.</summary>
    public bool MoveNext()
    {
        CodePoint.DecodeFromUtf16(rest, out var current, out var length);
        Current = current;
        rest = rest.Slice(length);
        return length > 0;
    }

    /// <summary>Returns a copy of this enumerator.</summary>
    public readonly SpanCodePointEnumerator GetEnumerator() => this;
}
