using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace EncodingAnalyzers.Runtime;

internal static class Utf16Order
{
    /// <summary>Copies UTF-16 code units between the machine's byte order and the given one.</summary>
    public static void Copy(ReadOnlySpan<byte> source, Span<byte> destination, bool isBigEndian)
    {
        source.CopyTo(destination);
        if (isBigEndian != BitConverter.IsLittleEndian)
            return;

        var units = MemoryMarshal.Cast<byte, ushort>(destination.Slice(0, source.Length));
#if NET
        BinaryPrimitives.ReverseEndianness(units, units);
#else
        foreach (ref var unit in units)
            unit = BinaryPrimitives.ReverseEndianness(unit);
#endif
    }
}
