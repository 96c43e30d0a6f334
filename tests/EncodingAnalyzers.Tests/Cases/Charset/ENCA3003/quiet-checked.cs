using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] Strict(string text) => Encoding.GetEncoding("us-ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetBytes(text);

    public static byte[] Tested(string text) => text.Any(c => c > 127) ? null : Encoding.ASCII.GetBytes(text);

    public static byte[] Counted(string text) => Encoding.UTF8.GetByteCount(text) == text.Length ? Encoding.ASCII.GetBytes(text) : null;

    public static byte[] ByHelper(string text)
    {
        if (!IsPlain(text)) return null;
        return Encoding.ASCII.GetBytes(text.Trim());
    }

    private static bool IsPlain(string text)
    {
        foreach (var c in text)
        {
            if (c > '~') return false;
        }

        return true;
    }

    public static bool Fits(string text) => Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(text)) == text;

    public static int Size(byte[] header) => int.Parse(Encoding.ASCII.GetString(header, 4, 8).Trim());

    public static bool IsPdf(byte[] file) => Encoding.ASCII.GetString(file).StartsWith("%PDF", StringComparison.Ordinal);
}
