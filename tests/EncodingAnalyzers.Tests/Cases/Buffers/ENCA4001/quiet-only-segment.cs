// targets: net10.0
using System;
using System.Buffers;
using System.Text;

public static class Subject
{
    public static string Decode(ReadOnlySequence<byte> value)
    {
        if (value.IsSingleSegment) return Decode(value.FirstSpan);
        return Encoding.UTF8.GetString(value.ToArray());
    }

    private static string Decode(ReadOnlySpan<byte> whole) => Encoding.UTF8.GetString(whole);
}
