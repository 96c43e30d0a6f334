// expect: ENCA2001
// fix: withheld
// trap: The stored value and the one it is checked against are made by two spellings of the same decoding.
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
    public static string Enrol(string pin) => Encoding.UTF8.GetString(SHA256.HashData(Encoding.UTF8.GetBytes(pin)));

    public static bool Check(string pin, string stored)
    {
        using var reader = new StreamReader(new MemoryStream(SHA256.HashData(Encoding.UTF8.GetBytes(pin))), Encoding.UTF8, false);
        return reader.ReadToEnd() == stored;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Check("1234", Subject.Enrol("1234")) && !Subject.Check("1235", Subject.Enrol("1234"));

    public static bool Holds() => !Subject.Enrol("1234").Contains('\uFFFD');
}
