// repaired: Subject.Crc([200]) == "yA==" && Subject.Bouncy(new Org.BouncyCastle.Crypto.Digest()) == "yA=="
using System.Text;

public static class Subject
{
    public static string Crc(byte[] data) => {|ENCA2001:Encoding.UTF8.GetString(System.IO.Hashing.Crc32.Hash(data))|};

    public static string Bouncy(Org.BouncyCastle.Crypto.Digest digest)
    {
        var output = new byte[1];
        digest.DoFinal(output, 0);
        return {|ENCA2001:Encoding.UTF8.GetString(output)|};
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
