// targets: net10.0
using System;
using System.Buffers;

public static class Subject
{
    public static Span<char> Room(IBufferWriter<char> output, int left)
    {
        var room = output.GetSpan();
        return room.Length <= left ? room : room.Slice(0, left);
    }
}
