// targets: net10.0
using System;

public static class Subject
{
    public static void Write(long number, Span<byte> output)
    {
        Span<char> digits = stackalloc char[20];
        number.TryFormat(digits, out var count);
        for (var i = 0; i < count; i++) output[i] = (byte)digits[i];
    }
}
