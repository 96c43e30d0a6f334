using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static string OnStack(byte[] data)
    {
        Span<byte> digest = stackalloc byte[32];
        SHA256.HashData(data, digest);
        return Convert.ToBase64String(digest[..8]);
    }

    public static async Task<string> Awaited(Stream input) => Convert.ToBase64String(await DigestAsync(input).ConfigureAwait(false));

    private static async Task<byte[]> DigestAsync(Stream input) => await SHA256.HashDataAsync(input);

    public static IEnumerable<string> Each(byte[][] items) => items.Select(item => MD5.HashData(item)).Select(Convert.ToBase64String);

    public static string Out(byte[] data) => TryDigest(data, out var digest) ? Convert.ToBase64String(digest) : "";

    private static bool TryDigest(byte[] data, out byte[] digest)
    {
        digest = MD5.HashData(data);
        return true;
    }
}
