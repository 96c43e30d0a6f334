#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace EncodingAnalyzers.Runtime;

/// <summary>
/// Converts four BMP characters at a time between UTF-16 and UTF-8, with no branch on their lengths. The framework vectorizes
/// only ASCII, and mispredicts a branch wherever text changes script. Each character has a 32-bit lane, with its last UTF-8 byte lowest.
/// </summary>
internal static class Utf8Vectors
{
    /// <summary>How much input and output a block needs: 16 units more than it can use, since vectors are loaded and stored whole.</summary>
    public const int BlockReach = 80;

    private const int Lanes = 4;
    private const int MaxGroupBytes = 3 * Lanes;

    private static readonly Group[] ByLengths = new Group[1 << (2 * Lanes)];
    private static readonly byte[] LengthsByEnds = new byte[1 << MaxGroupBytes];
    private static readonly byte[] SizeByEnds = new byte[1 << MaxGroupBytes];

    static Utf8Vectors()
    {
        // A key has a bit for each lane that needs a second byte, and above those a bit for each lane that needs a third.
        for (var key = 0; key < ByLengths.Length; key++)
        {
            if (((key >> Lanes) & ~key) != 0)
                continue;
            var (pack, spread, size, ends) = (new byte[16], Enumerable.Repeat((byte)0x80, 16).ToArray(), 0, 0);
            for (var lane = 0; lane < Lanes; lane++)
            {
                for (var part = ((key >> lane) & 1) + ((key >> (lane + Lanes)) & 1); part >= 0; part--)
                {
                    (pack[size], spread[(4 * lane) + part]) = ((byte)((4 * lane) + part), (byte)size);
                    size++;
                }

                ends |= 1 << (size - 1);
            }

            ByLengths[key] = new(Vector128.Create(pack), Vector128.Create(spread), size);
            for (var later = 0; later < 1 << (MaxGroupBytes - size); later++)
                (LengthsByEnds[ends | (later << size)], SizeByEnds[ends | (later << size)]) = ((byte)key, (byte)size);
        }
    }

    public static bool IsSupported => (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported) && BitConverter.IsLittleEndian;

    /// <summary>Encodes 16 chars and returns the number of bytes; 0 when there is a surrogate among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EncodeBlock(ReadOnlySpan<char> chars, Span<byte> bytes)
    {
        var units = MemoryMarshal.Cast<char, ushort>(chars);
        var (first, second) = (Vector128.Create(units), Vector128.Create(units[8..]));
        if ((Pairs.Surrogates(first) | Pairs.Surrogates(second)) != Vector128<ushort>.Zero)
            return 0;

        var written = EncodeGroup(Vector128.WidenLower(first).AsInt32(), bytes);
        written += EncodeGroup(Vector128.WidenUpper(first).AsInt32(), bytes[written..]);
        written += EncodeGroup(Vector128.WidenLower(second).AsInt32(), bytes[written..]);
        return written + EncodeGroup(Vector128.WidenUpper(second).AsInt32(), bytes[written..]);
    }

    /// <summary>Decodes about 60 bytes that start a character, and returns how many. It stops early at a four-byte or ill-formed sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DecodeBlock(ReadOnlySpan<byte> bytes, Span<char> chars, out int written)
    {
        // A byte ends a character unless the next one continues it.
        var ends = ~(
            Continuations(bytes[1..])
            | (Continuations(bytes[17..]) << 16)
            | (Continuations(bytes[33..]) << 32)
            | (Continuations(bytes[49..]) << 48)
        );
        var (read, count) = (0, 0);
        while (read <= 64 - MaxGroupBytes)
        {
            var window = (int)(ends >> read) & ((1 << MaxGroupBytes) - 1);
            var lanes = Shuffle(Vector128.Create(bytes[read..]), ByLengths[LengthsByEnds[window]].Spread).AsInt32();
            var values =
                (lanes & Vector128.Create(0x7F))
                | ((lanes >> 2) & Vector128.Create(0xFC0))
                | ((lanes >> 4) & Vector128.Create(0xF000));
            var units = Vector128.Narrow(values, values).AsUInt16();

            // The bytes are well formed exactly when encoding the values gives them back.
            if (
                SizeByEnds[window] == 0
                || (Encode(values) ^ lanes | Pairs.Surrogates(units).AsInt32()) != Vector128<int>.Zero
            )
            {
                break;
            }

            units.CopyTo(MemoryMarshal.Cast<char, ushort>(chars[count..]));
            (read, count) = (read + SizeByEnds[window], count + Lanes);
        }

        written = count;
        return read;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EncodeGroup(Vector128<int> values, Span<byte> bytes)
    {
        var key =
            Above(values, 0x7F).ExtractMostSignificantBits()
            | (Above(values, 0x7FF).ExtractMostSignificantBits() << Lanes);
        ref readonly var group = ref ByLengths[key];
        Shuffle(Encode(values).AsByte(), group.Pack).CopyTo(bytes);
        return group.Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Encode(Vector128<int> values)
    {
        var bits =
            (values & Vector128.Create(0x3F))
            | ((values << 2) & Vector128.Create(0x3F00))
            | ((values << 4) & Vector128.Create(0xF0000));
        var marks = Vector128.ConditionalSelect(
            Above(values, 0x7FF),
            Vector128.Create(0xE08080),
            Vector128.Create(0xC080)
        );
        return Vector128.ConditionalSelect(Above(values, 0x7F), bits | marks, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Above(Vector128<int> values, int limit) =>
        Vector128.GreaterThan(values, Vector128.Create(limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Continuations(ReadOnlySpan<byte> bytes) =>
        Vector128
            .LessThan(Vector128.Create(bytes).AsSByte(), Vector128.Create(unchecked((sbyte)0xC0)))
            .ExtractMostSignificantBits();

    /// <summary>An index of 0x80 gives zero on both processors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Shuffle(Vector128<byte> source, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(source, indices) : AdvSimd.Arm64.VectorTableLookup(source, indices);

    /// <summary>How four characters of given lengths move between their lanes and their <paramref name="Size"/> packed bytes.</summary>
    private readonly record struct Group(Vector128<byte> Pack, Vector128<byte> Spread, int Size);
}
#endif
