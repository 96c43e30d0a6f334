using System.Buffers;

namespace EncodingAnalyzers.Runtime;

/// <summary>One whole character: a Unicode scalar value. It has the members of <c>System.Text.Rune</c>, for targets that lack that type.</summary>
public readonly partial struct CodePoint : IEquatable<CodePoint>, IComparable<CodePoint>
{
    /// <summary>Takes a char that is not a surrogate.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The char is a surrogate.</exception>
    public CodePoint(char value)
        : this((int)value) { }

    /// <summary>Takes a scalar value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is a surrogate, or lies outside 0 to U+10FFFF.</exception>
    public CodePoint(int value) =>
        Value = IsValid(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"U+{value:X4} is not a Unicode scalar value.");

    /// <summary>U+FFFD, which stands in for a lone surrogate.</summary>
    public static CodePoint ReplacementChar => new(0xFFFD);

    /// <summary>The scalar value.</summary>
    public int Value { get; }

    /// <summary>Whether the value is below U+0080.</summary>
    public bool IsAscii => Value < 0x80;

    /// <summary>Whether the value fits one char.</summary>
    public bool IsBmp => Value < 0x10000;

    /// <summary>How many chars the character takes: 1 or 2.</summary>
    public int Utf16SequenceLength => IsBmp ? 1 : 2;

    /// <summary>How many UTF-8 bytes the character takes: 1 to 4.</summary>
    public int Utf8SequenceLength =>
        Value switch
        {
            < 0x80 => 1,
            < 0x800 => 2,
            < 0x10000 => 3,
            _ => 4,
        };

    /// <summary>Compares the scalar values.</summary>
    public static bool operator ==(CodePoint left, CodePoint right) => left.Value == right.Value;

    /// <summary>Compares the scalar values.</summary>
    public static bool operator !=(CodePoint left, CodePoint right) => left.Value != right.Value;

    /// <summary>Compares the scalar values.</summary>
    public static bool operator <(CodePoint left, CodePoint right) => left.Value < right.Value;

    /// <summary>Compares the scalar values.</summary>
    public static bool operator <=(CodePoint left, CodePoint right) => left.Value <= right.Value;

    /// <summary>Compares the scalar values.</summary>
    public static bool operator >(CodePoint left, CodePoint right) => left.Value > right.Value;

    /// <summary>Compares the scalar values.</summary>
    public static bool operator >=(CodePoint left, CodePoint right) => left.Value >= right.Value;

    /// <summary>Whether the number is a Unicode scalar value.</summary>
    public static bool IsValid(int value) => value is (>= 0 and < 0xD800) or (> 0xDFFF and <= 0x10FFFF);

    /// <summary>Reads the first character. A lone surrogate gives U+FFFD and consumes one char; empty text consumes none.</summary>
    public static OperationStatus DecodeFromUtf16(
        ReadOnlySpan<char> source,
        out CodePoint result,
        out int charsConsumed
    )
    {
        var value = source.IsEmpty ? -1 : Pairs.ValueAt(source, 0);
        result = IsValid(value) ? new(value) : ReplacementChar;
        charsConsumed = source.IsEmpty ? 0 : result.Utf16SequenceLength;
        return IsValid(value) ? OperationStatus.Done
            : source.IsEmpty || (source.Length == 1 && char.IsHighSurrogate(source[0])) ? OperationStatus.NeedMoreData
            : OperationStatus.InvalidData;
    }

    /// <summary>Writes the character's one or two chars, and returns how many.</summary>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int EncodeToUtf16(Span<char> destination)
    {
        if (destination.Length < Utf16SequenceLength)
        {
            throw new ArgumentException(
                $"U+{Value:X4} needs room for {Utf16SequenceLength} chars.",
                nameof(destination)
            );
        }

        if (IsBmp)
            destination[0] = (char)Value;
        else
            (destination[0], destination[1]) = ((char)(0xD7C0 + (Value >> 10)), (char)(0xDC00 | (Value & 0x3FF)));
        return Utf16SequenceLength;
    }

    /// <inheritdoc/>
    public int CompareTo(CodePoint other) => Value.CompareTo(other.Value);

    /// <inheritdoc/>
    public bool Equals(CodePoint other) => Value == other.Value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is CodePoint other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Value;

    /// <summary>The character as a string.</summary>
    public override string ToString() => char.ConvertFromUtf32(Value);
}
