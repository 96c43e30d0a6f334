using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string OfMemory(ReadOnlyMemory<byte> data) => Convert.ToBase64String(data.Span);

    public static string OfSegment(ArraySegment<byte> data) => new StringBuilder().Append($"{Convert.ToBase64String(data.ToArray())}").ToString();

    public static string OfSpan(ReadOnlySpan<byte> data) => Convert.ToBase64String(data);

    public static string Formatted(byte[] data) => $"{Convert.ToBase64String(MD5.HashData(data))}";
}
