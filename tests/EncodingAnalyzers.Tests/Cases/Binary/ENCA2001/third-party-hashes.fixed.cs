using System;
using System.Text;

public static class Subject
{
    public static string Crc(byte[] data) => Convert.ToBase64String(System.IO.Hashing.Crc32.Hash(data));

    public static string Bouncy(Org.BouncyCastle.Crypto.Digest digest)
    {
        var output = new byte[1];
        digest.DoFinal(output, 0);
        return Convert.ToBase64String(output);
    }
}

namespace System.IO.Hashing
{
    public static class Crc32
    {
        public static byte[] Hash(byte[] source) => source;
    }
}

namespace Org.BouncyCastle.Crypto
{
    public interface IDigest
    {
        int DoFinal(byte[] output, int outOff);
    }

    public class Digest : IDigest
    {
        public int DoFinal(byte[] output, int outOff) => output[outOff] = 200;
    }
}
