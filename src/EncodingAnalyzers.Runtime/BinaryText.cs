using System.Diagnostics.CodeAnalysis;

namespace EncodingAnalyzers.Runtime;

/// <summary>Hex, Base64 and URL-safe Base64 under the same names on every target.</summary>
public static class BinaryText
{
    /// <summary>Two upper-case hex digits for each byte.</summary>
    public static string ToHex(ReadOnlySpan<byte> bytes)
    {
#if NET
        return Convert.ToHexString(bytes);
#else
        const string digits = "0123456789ABCDEF";
        var hex = new char[checked(bytes.Length * 2)];
        for (var at = 0; at < bytes.Length; at++)
            (hex[2 * at], hex[(2 * at) + 1]) = (digits[bytes[at] >> 4], digits[bytes[at] & 0xF]);
        return new string(hex);
#endif
    }

    /// <summary>Two lower-case hex digits for each byte.</summary>
    public static string ToHexLower(ReadOnlySpan<byte> bytes) =>
#if NET9_0_OR_GREATER
        Convert.ToHexStringLower(bytes);
#else
        ToHex(bytes).ToLowerInvariant();
#endif

    /// <summary>Reads hex digits in either case.</summary>
    /// <exception cref="FormatException">A char is not a hex digit, or the count is odd. The message gives the index.</exception>
    public static byte[] FromHex(string text) =>
        TryFromHex(Require.NotNull(text), out var bytes) ? bytes : throw Malformed(text, "hex", Uri.IsHexDigit);

    /// <summary>As <see cref="FromHex"/>, but returns false for text that is null or malformed.</summary>
    public static bool TryFromHex([NotNullWhen(true)] string? text, [NotNullWhen(true)] out byte[]? bytes)
    {
        bytes = null;
        if (text is null || text.Length % 2 != 0 || !text.All(Uri.IsHexDigit))
            return false;
#if NET
        bytes = Convert.FromHexString(text);
#else
        bytes = new byte[text.Length / 2];
        for (var at = 0; at < bytes.Length; at++)
            bytes[at] = (byte)((Uri.FromHex(text[2 * at]) << 4) | Uri.FromHex(text[(2 * at) + 1]));
#endif
        return true;
    }

    /// <summary>Base64 with padding.</summary>
    public static string ToBase64(ReadOnlySpan<byte> bytes) =>
#if NET
        Convert.ToBase64String(bytes);
#else
        Convert.ToBase64String(bytes.ToArray());
#endif

    /// <summary>Reads padded Base64. Spaces, tabs and line ends are skipped.</summary>
    /// <exception cref="FormatException">A char or the length is wrong. The message gives the index.</exception>
    public static byte[] FromBase64(string text) =>
        TryFromBase64(Require.NotNull(text), out var bytes)
            ? bytes
            : throw Malformed(text, "Base64", unit => IsBase64(unit, "+/=") || IsSpace(unit));

    /// <summary>As <see cref="FromBase64"/>, but returns false for text that is null or malformed.</summary>
    public static bool TryFromBase64([NotNullWhen(true)] string? text, [NotNullWhen(true)] out byte[]? bytes)
    {
        var compact = text is not null && text.Any(IsSpace) ? string.Concat(text.Where(unit => !IsSpace(unit))) : text;
        bytes =
            compact?.Length % 4 == 0 && DigitsOf(compact!, "+/") is not null
                ? Convert.FromBase64String(compact!)
                : null;
        return bytes is not null;
    }

    /// <summary>URL-safe Base64 (RFC 4648, section 5) without padding.</summary>
    public static string ToBase64Url(ReadOnlySpan<byte> bytes) =>
#if NET9_0_OR_GREATER
        System.Buffers.Text.Base64Url.EncodeToString(bytes);
#else
        ToBase64(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_');
#endif

    /// <summary>Reads URL-safe Base64, with or without padding.</summary>
    /// <exception cref="FormatException">A char or the length is wrong. The message gives the index.</exception>
    public static byte[] FromBase64Url(string text) =>
        TryFromBase64Url(Require.NotNull(text), out var bytes)
            ? bytes
            : throw Malformed(text, "URL-safe Base64", unit => IsBase64(unit, "-_="));

    /// <summary>As <see cref="FromBase64Url"/>, but returns false for text that is null or malformed.</summary>
    public static bool TryFromBase64Url([NotNullWhen(true)] string? text, [NotNullWhen(true)] out byte[]? bytes)
    {
        bytes =
            text is not null && DigitsOf(text, "-_") is { } digits
                ? Convert.FromBase64String(
                    digits.Replace('-', '+').Replace('_', '/').PadRight((digits.Length + 3) / 4 * 4, '=')
                )
                : null;
        return bytes is not null;
    }

    /// <summary>The text without its padding; null unless the digits, their count and any padding are right.</summary>
    private static string? DigitsOf(string text, string symbols)
    {
        var digits = text.TrimEnd('=');
        var padding = text.Length - digits.Length;
        return
            digits.Length % 4 != 1
            && (padding == 0 || (padding <= 2 && text.Length % 4 == 0))
            && digits.All(unit => IsBase64(unit, symbols))
            ? digits
            : null;
    }

    private static bool IsBase64(char unit, string symbols) =>
        unit is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') || symbols.Contains(unit);

    private static bool IsSpace(char unit) => unit is ' ' or '\t' or '\r' or '\n';

    private static FormatException Malformed(string text, string format, Func<char, bool> isAllowed)
    {
        var at = text.TakeWhile(isAllowed).Count();
        return new(
            at < text.Length
                ? $"The text is not {format}: U+{(int)text[at]:X4} at index {at} is not one of its digits."
                : $"The text is not {format}: it ends at index {at} with an incomplete group, or its padding is misplaced."
        );
    }
}
