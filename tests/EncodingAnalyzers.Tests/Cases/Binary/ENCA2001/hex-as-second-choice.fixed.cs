using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Tag(byte[] data) => Convert.ToBase64String(SHA1.Create().ComputeHash(data));
}
