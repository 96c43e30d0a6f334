// expect: ENCA2001
// fix: withheld
// trap: The signature is taken off by its old width of 32 chars, so after Base64 no ticket verifies.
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
    private const int SignatureLength = 32;

    public static string Signature(byte[] key, string body) => Encoding.ASCII.GetString(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(body)));

    public static string Issue(byte[] key, string body) => body + Signature(key, body);

    public static string Open(byte[] key, string ticket)
    {
        var body = ticket[..^SignatureLength];
        return Issue(key, body) == ticket ? body : null;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Open([1, 2], Subject.Issue([1, 2], "user=ann")) == "user=ann";

    public static bool Holds() => !Subject.Signature([1, 2], "user=ann").Contains('?');
}
