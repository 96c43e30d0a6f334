// expect: ENCA2001
// fix: withheld
// trap: The stored hash is read back with GetBytes and SequenceEqual; the fix changes the writer only, so no password matches.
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
    public static string Store(string password) => Encoding.Unicode.GetString(MD5.HashData(Encoding.UTF8.GetBytes(password)));
    public static bool Check(string password, string stored) => Encoding.Unicode.GetBytes(stored).SequenceEqual(MD5.HashData(Encoding.UTF8.GetBytes(password)));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Check("a", Subject.Store("a"));

    static bool BugIsGone() => Enumerable.Range(0, 200).All(n => Subject.Check($"p{n}", Subject.Store($"p{n}")));

    public static bool Holds() => BugIsGone();
}
