using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Overwritten(string text)
    {
        var data = SHA1.Create().ComputeHash(new byte[1]);
        data = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(data);
    }

    public static string BothBranches(string text, bool upper)
    {
        var data = SHA1.Create().ComputeHash(new byte[1]);
        if (upper) data = Encoding.UTF8.GetBytes(text.ToUpperInvariant());
        else data = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(data);
    }

    public static string LeftEarly(byte[] data, bool hide)
    {
        if (hide)
        {
            data = SHA1.Create().ComputeHash(data);
            return Convert.ToBase64String(data);
        }

        return Encoding.UTF8.GetString(data);
    }

    public static string HashedInput(byte[] hash)
    {
        var digest = SHA1.Create().ComputeHash(hash);
        return Encoding.UTF8.GetString(hash) + digest.Length;
    }

    private static byte[] Same(byte[] bytes) => bytes;

    public static string SharedHelper(byte[] data) => Convert.ToBase64String(Same(SHA1.Create().ComputeHash(data))) + Encoding.UTF8.GetString(Same(data));
}
