namespace EncodingAnalyzers.Runtime;

/// <summary>Decodes ill-formed UTF-8 as .NET Framework does, to check hashes and salts that were once stored through <c>Encoding.UTF8.GetString</c>.</summary>
/// <remarks>
/// The runtimes differ in one respect. When a lead byte is followed by a continuation byte that is out of range for it,
/// .NET Framework replaces both with one U+FFFD and .NET replaces each: <c>ED A0 90</c> gives two there and three here.
/// </remarks>
public static class LegacyUtf8
{
    /// <summary>Decodes the bytes as .NET Framework's <c>Encoding.UTF8.GetString</c> does.</summary>
    public static string GetString(byte[] bytes) => GetString(Require.NotNull(bytes).AsSpan());

    /// <inheritdoc cref="GetString(byte[])"/>
    public static string GetString(ReadOnlySpan<byte> bytes)
    {
        var chars = new char[bytes.Length];
        var written = 0;
        while (!bytes.IsEmpty)
        {
            var start = Utf8Sequences.WellFormedLength(bytes);
            written += Encoding.UTF8.GetChars(bytes.Slice(0, start), chars.AsSpan(written));
            if (start == bytes.Length)
                break;

            chars[written++] = '\uFFFD';
            var takesSecond = start + 1 < bytes.Length && Utf8Sequences.IsOutOfRange(bytes[start], bytes[start + 1]);
            bytes = bytes.Slice(start + (takesSecond ? 2 : Utf8Sequences.SoundPrefix(bytes.Slice(start))));
        }

        return new string(chars, 0, written);
    }
}
