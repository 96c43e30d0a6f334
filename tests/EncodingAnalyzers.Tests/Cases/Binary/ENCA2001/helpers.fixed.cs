using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    public static string Body(byte[] payload) => payload.AsText();

    public static string Tag(byte[] payload) => Convert.ToBase64String(SHA1.Create().ComputeHash(payload));

    private static string AsText(this byte[] bytes) => Encoding.UTF8.GetString(bytes);

    public static string Label(byte[] payload) => Format(MD5.Create().ComputeHash(payload));

    private static string Format(byte[] bytes) => "#" + Convert.ToBase64String(bytes);
}
