// targets: net10.0
// repaired: Subject.OfMemory(new byte[] { 1 }) == "AQ==" && Subject.OfSegment(new byte[] { 1 }) == "AQ==" && Subject.OfSpan([1]) == "AQ==" && Subject.Formatted([1]).Length == 24
// choice: Hex Subject.OfMemory(new byte[] { 1 }) == "01"
using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string OfMemory(ReadOnlyMemory<byte> data) => {|ENCA2004:data.ToString()|};

    public static string OfSegment(ArraySegment<byte> data) => new StringBuilder().Append($"{{|ENCA2004:data|}}").ToString();

    public static string OfSpan(ReadOnlySpan<byte> data) => {|ENCA2004:data.ToString()|};

    public static string Formatted(byte[] data) => $"{{|ENCA2004:MD5.HashData(data)|}:x2}";
}
