using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Raw(byte[] data) => Convert.ToBase64String(MD5.Create().ComputeHash(data));

    public static string NotAHash(byte[] data) => Convert.ToBase64String(Encoding.UTF8.GetBytes(BitConverter.ToString(data)));

    public static string Token(string user, byte[] data) => Convert.ToBase64String(Encoding.UTF8.GetBytes(user + ":" + BitConverter.ToString(MD5.Create().ComputeHash(data))));
}
