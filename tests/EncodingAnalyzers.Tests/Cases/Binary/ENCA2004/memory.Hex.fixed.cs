using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string OfMemory(ReadOnlyMemory<byte> data) => Convert.ToHexString(data.Span);

    public static string OfSegment(ArraySegment<byte> data) => new StringBuilder().Append($"{Convert.ToHexString(data.ToArray())}").ToString();

    public static string OfSpan(ReadOnlySpan<byte> data) => Convert.ToHexString(data);

    public static string Formatted(byte[] data) => $"{Convert.ToHexString(MD5.HashData(data))}";
}
