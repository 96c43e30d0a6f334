// targets: net10.0
// repaired: Subject.OnStack([1]) == Convert.ToBase64String(SHA256.HashData([1]), 0, 8)
// repaired: Subject.Awaited(new MemoryStream([1])).Result == Convert.ToBase64String(SHA256.HashData([1]))
// repaired: Subject.Each([[1]]).Single() == Convert.ToBase64String(MD5.HashData([1]))
// repaired: Subject.Out([1]) == Convert.ToBase64String(MD5.HashData([1]))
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
        return {|ENCA2001:Encoding.UTF8.GetString(digest[..8])|};
    }

    public static async Task<string> Awaited(Stream input) => {|ENCA2001:Encoding.UTF8.GetString(await DigestAsync(input).ConfigureAwait(false))|};

    private static async Task<byte[]> DigestAsync(Stream input) => await SHA256.HashDataAsync(input);

    public static IEnumerable<string> Each(byte[][] items) => items.Select(item => MD5.HashData(item)).Select({|ENCA2001:Encoding.UTF8.GetString|});

    public static string Out(byte[] data) => TryDigest(data, out var digest) ? {|ENCA2001:Encoding.UTF8.GetString(digest)|} : "";

    private static bool TryDigest(byte[] data, out byte[] digest)
    {
        digest = MD5.HashData(data);
        return true;
    }
}
