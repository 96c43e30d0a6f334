// expect: ENCA2002
// fix: withheld
// trap: The method promises a code of the requested length; Base64 is a third longer.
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
    /// <summary>Makes a code of exactly <paramref name="length"/> chars.</summary>
    public static string NewCode(int length)
    {
        var bytes = RandomNumberGenerator.GetBytes(length);
        return Encoding.ASCII.GetString(bytes);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.NewCode(12).Length == 12 && Subject.NewCode(0) == "";

    public static bool Holds() => Subject.NewCode(400).Count(c => c == '?') < 40;
}
