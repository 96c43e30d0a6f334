// expect: ENCA2001
// fix: withheld
// trap: The check decodes the same hash through a delegate and a helper; if only the first becomes Base64, nothing matches.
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
    public static string Checksum(byte[] data) => Encoding.UTF8.GetString(SHA256.HashData(data));

    public static bool Intact(byte[] data, string checksum, Func<byte[], byte[]> digest) => Text(digest(data)) == checksum;

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Intact([1, 2, 3], Subject.Checksum([1, 2, 3]), d => SHA256.HashData(d)) && !Subject.Intact([1], Subject.Checksum([2]), d => SHA256.HashData(d));

    public static bool Holds() => !Subject.Checksum([1, 2, 3]).Contains('\uFFFD');
}
