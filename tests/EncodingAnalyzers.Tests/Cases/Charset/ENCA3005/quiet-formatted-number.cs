// targets: net10.0
using System;
using System.Globalization;

public static class Subject
{
    public static void Write(long number, Span<byte> output)
    {
        Span<char> digits = stackalloc char[20];
        number.TryFormat(digits, out var count, provider: CultureInfo.InvariantCulture);
        for (var i = 0; i < count; i++) output[i] = (byte)digits[i];
    }
}
