using System;
using System.Collections.Generic;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    private static (byte[] Digest, byte[] Original) Both(byte[] data) => (MD5.HashData(data), data);

    public static string Named(byte[] data) => Convert.ToBase64String(Both(data).Digest);

    public static string Split(byte[] data)
    {
        var (digest, original) = Both(data);
        return Convert.ToBase64String(digest) + Encoding.UTF8.GetString(original);
    }

    public static string Injected(IHasher hasher, byte[] data) => Convert.ToBase64String(hasher.Run(data));

    public static unsafe string Pinned(byte[] data)
    {
        var digest = MD5.HashData(data);
        fixed (byte* start = digest) return Convert.ToBase64String(new ReadOnlySpan<byte>(start, digest.Length));
    }

    public static string Listed(byte[] data)
    {
        var digests = new List<byte[]>();
        digests.Add(MD5.HashData(data));
        var all = "";
        foreach (var digest in digests) all += Convert.ToBase64String(digest);
        return all;
    }
}

public interface IHasher
{
    byte[] Run(byte[] data);
}

public class Hasher : IHasher
{
    public byte[] Run(byte[] data) => SHA1.HashData(data);
}
