using System.Security.Cryptography;
using System.Text;

public class Subject
{
    private byte[] scratch;

    public void Hash(byte[] data) => scratch = SHA1.Create().ComputeHash(data);

    public void Keep(string text) => scratch = Encoding.UTF8.GetBytes(text);

    public string Text() => Encoding.UTF8.GetString(scratch);

    public static byte[] Carried(byte[] data)
    {
        var latin1 = Encoding.GetEncoding("iso-8859-1");
        return latin1.GetBytes(latin1.GetString(SHA1.Create().ComputeHash(data)));
    }
}
