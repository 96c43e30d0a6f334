namespace EncodingAnalyzers.Runtime;

/// <summary>The shape of one UTF-8 sequence.</summary>
internal static class Utf8Sequences
{
    public static bool IsContinuation(byte unit) => (unit & 0xC0) == 0x80;

    /// <summary>How many bytes the sequence that starts with this byte has; 0 when none starts with it.</summary>
    public static int Length(byte lead) =>
        lead switch
        {
            < 0x80 => 1,
            < 0xC2 => 0,
            < 0xE0 => 2,
            < 0xF0 => 3,
            < 0xF5 => 4,
            _ => 0,
        };

    /// <summary>How many of the first bytes could start a well-formed sequence; at least 1.</summary>
    public static int SoundPrefix(ReadOnlySpan<byte> bytes)
    {
        var (length, sound) = (Math.Min(Length(bytes[0]), bytes.Length), 1);
        if (length < 2 || IsOutOfRange(bytes[0], bytes[1]))
            return sound;
        while (sound < length && IsContinuation(bytes[sound]))
            sound++;
        return sound;
    }

    /// <summary>Whether the two bytes start an overlong form, a surrogate, or a value above U+10FFFF.</summary>
    public static bool IsOutOfRange(byte lead, byte second) =>
        IsContinuation(second)
        && (lead, second) is (0xE0, < 0xA0) or (0xED, > 0x9F) or (0xF0, < 0x90) or (0xF4, > 0x8F);

    /// <summary>How many bytes come before the first ill-formed sequence.</summary>
    public static int WellFormedLength(ReadOnlySpan<byte> bytes)
    {
        var at = 0;
        while (at < bytes.Length && SoundPrefix(bytes.Slice(at)) == Length(bytes[at]))
            at += Length(bytes[at]);
        return at;
    }

    /// <summary>How many bytes at the end belong to a sequence that has not ended yet.</summary>
    public static int IncompleteTail(ReadOnlySpan<byte> bytes)
    {
        for (var back = 1; back <= Math.Min(3, bytes.Length); back++)
        {
            if (!IsContinuation(bytes[bytes.Length - back]))
                return Length(bytes[bytes.Length - back]) > back ? back : 0;
        }

        return 0;
    }
}
