using System;
using System.Security.Cryptography;
using System.Text;

public class Subject
{
    private readonly byte[] digest;

    public Subject(byte[] content) => digest = SHA1.HashData(content);

    public string Tag => Convert.ToBase64String(digest);

    public static Account Register(string password) => new() { Secret = SHA256.HashData(Encoding.UTF8.GetBytes(password)) };

    public static string Show(Account account) => Convert.ToBase64String(account.Secret);

    public static string Stamp(byte[] content)
    {
        Stamped stamped = new(MD5.HashData(content));
        return Convert.ToBase64String(stamped.Bytes);
    }

    private sealed record Stamped(byte[] Bytes);
}

public class Account
{
    public byte[] Secret { get; set; }
}
