#if !NET
namespace EncodingAnalyzers.Runtime;

/// <summary>The span overloads that .NET Standard 2.0 lacks. Its pointer overloads refuse the null pointer of an empty span, hence the spare element.</summary>
internal static unsafe class SpanPolyfills
{
    public static int GetChars(this Encoding encoding, ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        if (bytes.IsEmpty)
            return 0;
        fixed (byte* source = bytes)
        fixed (char* target = chars)
        {
            return encoding.GetChars(source, bytes.Length, target, chars.Length);
        }
    }

    public static int GetChars(this Decoder decoder, ReadOnlySpan<byte> bytes, Span<char> chars, bool flush)
    {
        fixed (byte* source = bytes.IsEmpty ? stackalloc byte[1] : bytes)
        fixed (char* target = chars)
        {
            return decoder.GetChars(source, bytes.Length, target, chars.Length, flush);
        }
    }

    public static int GetBytes(this Encoder encoder, ReadOnlySpan<char> chars, Span<byte> bytes, bool flush)
    {
        fixed (char* source = chars.IsEmpty ? stackalloc char[1] : chars)
        fixed (byte* target = bytes)
        {
            return encoder.GetBytes(source, chars.Length, target, bytes.Length, flush);
        }
    }
}
#endif
