// expect: ENCA3004
// fix: withheld
// trap: The reader stops at the first zero byte, which UTF-16 has in every ASCII char.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Echo(string note)
    {
        var bytes = Encoding.Unicode.GetBytes(note + "\0");
        return Encoding.UTF8.GetString(bytes, 0, Array.IndexOf(bytes, (byte)0));
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Echo("") == "" && Subject.Echo("Y") == "Y";

    static bool BugIsGone() => Subject.Echo("Yes é") == "Yes é";

    public static bool Holds() => BugIsGone();
}
