#if NET
using System.Buffers;
using System.Text.Unicode;

namespace EncodingAnalyzers.Runtime;

/// <summary>
/// Strict conversion between UTF-16 and UTF-8 that gives each stretch of text to what is fastest for it: runs of ASCII, supplementary
/// characters and errors to the framework, and the rest to <see cref="Utf8Vectors"/>. The input must end with a whole character.
/// </summary>
internal static class FastUtf8
{
    private const int EncodedBlock = 16;

    // Where there is one supplementary character there are usually more, so the framework keeps the text for a while.
    private const int FrameworkStretch = 512;

    /// <summary>Returns the number of bytes, or -1 for a lone surrogate. The destination has room for three bytes a char.</summary>
    public static int Encode(ReadOnlySpan<char> chars, Span<byte> bytes)
    {
        var room = bytes.Length;
        while (!chars.IsEmpty)
        {
            var read = EncodedBlock;
            var written =
                Utf8Vectors.IsSupported && chars.Length >= Utf8Vectors.BlockReach
                    ? Utf8Vectors.EncodeBlock(chars, bytes)
                    : 0;
            if (written == EncodedBlock && Ascii.IsValid(chars[..Utf8Vectors.BlockReach]))
            {
                Ascii.FromUtf16(chars, bytes, out written);
                read = written;
            }
            else if (written == 0)
            {
                var stretch = chars[..Math.Min(chars.Length, FrameworkStretch)];
                if (
                    Utf8.FromUtf16(
                        stretch,
                        bytes,
                        out read,
                        out written,
                        replaceInvalidSequences: false,
                        stretch.Length == chars.Length
                    ) == OperationStatus.InvalidData
                )
                {
                    return -1;
                }
            }

            chars = chars[read..];
            bytes = bytes[written..];
        }

        return room - bytes.Length;
    }

    /// <summary>Returns the number of chars, or -1 for ill-formed bytes. The destination has room for a char a byte.</summary>
    public static int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        var room = chars.Length;
        while (!bytes.IsEmpty)
        {
            var written = 0;
            var read =
                Utf8Vectors.IsSupported && bytes.Length >= Utf8Vectors.BlockReach
                    ? Utf8Vectors.DecodeBlock(bytes, chars, out written)
                    : 0;
            if (read == 0)
            {
                var stretch = bytes[..Math.Min(bytes.Length, FrameworkStretch)];
                if (
                    Utf8.ToUtf16(
                        stretch,
                        chars,
                        out read,
                        out written,
                        replaceInvalidSequences: false,
                        stretch.Length == bytes.Length
                    ) == OperationStatus.InvalidData
                )
                {
                    return -1;
                }
            }
            else if (read == written)
            {
                Ascii.ToUtf16(bytes[read..], chars[written..], out var run);
                (read, written) = (read + run, written + run);
            }

            bytes = bytes[read..];
            chars = chars[written..];
        }

        return room - chars.Length;
    }
}
#endif
