// expect: ENCA3003
// fix: withheld
// trap: Eight chars are copied into an eight-byte field; as UTF-8 they overflow and throw.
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
    public static byte[] Field(string name)
    {
        var field = new byte[8];
        Encoding.ASCII.GetBytes(name.PadRight(8).Substring(0, 8)).CopyTo(field, 0);
        return field;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Field("Zoë").Length == 8;

    static bool BugIsGone() => !Subject.Field("Zoë").Contains((byte)'?');

    public static bool Holds() => BugIsGone();
}
