// expect: ENCA2002
// fix: repairs
// trap: Fixing a random token also turns the unrelated configured AES key into FromBase64String, which silently gives another key (192 bits for 256), so stored data no longer decrypts.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string NewToken() => Encoding.UTF8.GetString(RandomNumberGenerator.GetBytes(32));
    public static byte[] Decrypt(byte[] data, string key)
    {
        using var aes = Aes.Create();
        aes.Key = Encoding.UTF8.GetBytes(key);
        return aes.DecryptEcb(data, PaddingMode.PKCS7);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { const string key = "b14ca5898a4e4133bbce2ea2315a1916"; using var aes = Aes.Create(); aes.Key = U8(key); return Subject.Decrypt(aes.EncryptEcb(U8("hi"), PaddingMode.PKCS7), key).SequenceEqual(U8("hi")); }

    static bool BugIsGone() => !Subject.NewToken().Contains('\uFFFD');

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
    public static bool Holds() => BugIsGone();
}
