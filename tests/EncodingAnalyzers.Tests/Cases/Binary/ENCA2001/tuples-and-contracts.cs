// targets: net10.0
// repaired: Subject.Named([1]) == Convert.ToBase64String(MD5.HashData([1])) && Subject.Split([65]) == Convert.ToBase64String(MD5.HashData([65])) + "A"
// repaired: Subject.Injected(new Hasher(), [1]) == Convert.ToBase64String(SHA1.HashData([1]))
// repaired: Subject.Pinned([1]) == Convert.ToBase64String(MD5.HashData([1]))
// repaired: Subject.Listed([1]) == Convert.ToBase64String(MD5.HashData([1]))
using System.Collections.Generic;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    private static (byte[] Digest, byte[] Original) Both(byte[] data) => (MD5.HashData(data), data);

    public static string Named(byte[] data) => {|ENCA2001:Encoding.UTF8.GetString(Both(data).Digest)|};

    public static string Split(byte[] data)
    {
        var (digest, original) = Both(data);
        return {|ENCA2001:Encoding.UTF8.GetString(digest)|} + Encoding.UTF8.GetString(original);
    }

    public static string Injected(IHasher hasher, byte[] data) => {|ENCA2001:Encoding.UTF8.GetString(hasher.Run(data))|};

    public static unsafe string Pinned(byte[] data)
    {
        var digest = MD5.HashData(data);
        fixed (byte* start = digest) return {|ENCA2001:Encoding.UTF8.GetString(start, digest.Length)|};
    }

    public static string Listed(byte[] data)
    {
        var digests = new List<byte[]>();
        digests.Add(MD5.HashData(data));
        var all = "";
        foreach (var digest in digests) all += {|ENCA2001:Encoding.UTF8.GetString(digest)|};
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
