// expect: ENCA2004
// fix: repairs
// trap: A null from ?. was formatted as nothing; after the fix it throws ArgumentNullException.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public class Row { public byte[] Version { get; set; } }
public static class Subject
{
    public static string Describe(Row row) => "version " + row?.Version;
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Describe(null) == "version ";

    static bool BugIsGone() => !Subject.Describe(new Row { Version = [1] }).Contains("Byte");

    public static bool Holds() => BugIsGone();
}
