// expect: ENCA3003
// fix: withheld
// trap: The reader skips the greeting by its length in chars, which was its length in bytes only under ASCII.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static byte[] Envelope(string userName, byte[] attachment) => [.. Encoding.ASCII.GetBytes(userName + "\n"), .. attachment];

    public static byte[] Attachment(byte[] envelope, string userName) => envelope[(userName.Length + 1)..];
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Attachment(Subject.Envelope("Zoë", [1, 2, 3]), "Zoë").SequenceEqual(new byte[] { 1, 2, 3 });

    public static bool Holds() => !Subject.Envelope("Zoë", []).SequenceEqual(Subject.Envelope("Zoé", []));
}
