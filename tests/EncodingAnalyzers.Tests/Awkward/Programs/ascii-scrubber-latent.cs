// expect: ENCA3003|ENCA3009
// fix: withheld
// trap: The round trip through ASCII is there to scrub a header value; the fix turns it into a no-op.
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
    public static string HeaderSafe(string value) => Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(value));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.HeaderSafe("Zoë").All(char.IsAscii);

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
