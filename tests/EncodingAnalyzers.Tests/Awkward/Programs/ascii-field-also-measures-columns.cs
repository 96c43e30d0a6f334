// expect: ENCA3003|ENCA3009
// fix: withheld
// trap: One encoding field serves a hash and a column count; swapping the field misaligns the table for accented names.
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
    static readonly Encoding Wire = Encoding.ASCII;

    public static byte[] Digest(string password) => SHA256.HashData(Wire.GetBytes(password));

    public static string Underline(string heading) => new string('-', Wire.GetByteCount(heading));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Underline("Café") == "----";

    public static bool Holds() => !Subject.Digest("пароль").SequenceEqual(Subject.Digest("привет"));
}
