// expect: ENCA2001
// fix: withheld
// trap: The 16 chars of the hash text become an AES IV elsewhere; Base64 or hex has another length and the cipher throws.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    private static string Seed(string account) => Encoding.ASCII.GetString(MD5.HashData(Encoding.UTF8.GetBytes(account)));

    public static byte[] Vector(string account) => Seed(account).Select(Convert.ToByte).ToArray();

    public static byte[] Seal(string account, byte[] key, byte[] plain)
    {
        using var aes = Aes.Create();
        aes.Key = key;
        return aes.EncryptCbc(plain, Vector(account));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Seal("ann", new byte[16], [1, 2, 3]).Length == 16;

    public static bool Holds() => Subject.Vector("ann").SequenceEqual(MD5.HashData(U8("ann"))) || !Subject.Vector("ann").Contains((byte)'?');

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
