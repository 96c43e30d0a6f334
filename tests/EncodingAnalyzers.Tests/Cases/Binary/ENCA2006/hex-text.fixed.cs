using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Inline(byte[] data) => Convert.ToBase64String(MD5.Create().ComputeHash(data));

    public static string Built(byte[] data)
    {
        var digest = MD5.Create().ComputeHash(data);
        return Convert.ToBase64String(digest);
    }

    public static string Selected(byte[] data)
    {
        var digest = MD5.Create().ComputeHash(data);
        return Convert.ToBase64String(digest);
    }

    public static string Steps(byte[] data)
    {
        return Convert.ToBase64String(MD5.Create().ComputeHash(data));
    }

    public static string Kept(byte[] data, TextWriter log)
    {
        var digest = MD5.Create().ComputeHash(data);
        var hex = BitConverter.ToString(digest);
        log.WriteLine(hex);
        return Convert.ToBase64String(digest);
    }
}
