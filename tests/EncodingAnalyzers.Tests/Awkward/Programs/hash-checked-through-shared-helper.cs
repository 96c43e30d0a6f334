// expect: ENCA2001
// fix: repairs
// trap: The signer decodes inline and the checker through a helper that also decodes text; only one gets a fix, so no signature matches.
using System;
using System.Security.Cryptography;
using System.Text;

public static class Subject
{
    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);
    public static string Sign(byte[] key, byte[] body) => Encoding.UTF8.GetString(HMACSHA256.HashData(key, body));
    public static string Open(byte[] key, byte[] body, string signature) =>
        Text(HMACSHA256.HashData(key, body)) == signature ? Text(body) : null;
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Open([1], U8("hi"), Subject.Sign([1], U8("hi"))) == "hi" && Subject.Open([2], U8("hi"), Subject.Sign([1], U8("hi"))) == null;

    public static bool Holds() => !Subject.Sign([1], U8("hi")).Contains('\uFFFD');

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
