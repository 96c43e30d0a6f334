using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Direct(byte[] data)
    {
        using (var sha = SHA256.Create())
        {
            return /* the old way */ Convert.ToBase64String(sha.ComputeHash(data)); // stored
        }
    }

    public static string Part(byte[] data) => Convert.ToBase64String(MD5.Create().ComputeHash(data), 0, 6);

    public static string Streamed(byte[] data)
    {
        var sha = SHA1.Create();
        sha.TransformFinalBlock(data, 0, data.Length);
        return new string(Convert.ToBase64String(sha.Hash).ToCharArray());
    }

    public static string Derived(string password, byte[] salt)
    {
        return Convert.ToBase64String(new Rfc2898DeriveBytes(password, salt).GetBytes(20));
    }

    public static string Chosen(byte[] data, bool strong)
    {
        byte[] digest = null;
        if (strong) digest = SHA512.Create().ComputeHash(data);
        else digest = MD5.Create().ComputeHash(data);
        return Convert.ToBase64String(digest);
    }
}
