// expect: ENCA2002
// fix: withheld
// trap: The reader encodes its argument once, for both protected and plain values; FromBase64String there breaks the plain ones.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Protect(Aes aes, byte[] secret) => Encoding.UTF8.GetString(aes.EncryptCbc(secret, aes.IV));

    public static byte[] Read(Aes aes, string value, bool isProtected)
    {
        var bytes = Encoding.UTF8.GetBytes(value);
        return isProtected ? aes.DecryptCbc(bytes, aes.IV) : bytes;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { using var aes = Aes.Create(); return Subject.Read(aes, "plain text!", false).SequenceEqual(U8("plain text!")); }

    public static bool Holds() { using var aes = Aes.Create(); aes.Key = new byte[16]; aes.IV = new byte[16]; try { return Subject.Read(aes, Subject.Protect(aes, U8("secret")), true).SequenceEqual(U8("secret")); } catch (CryptographicException) { return false; } }

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
