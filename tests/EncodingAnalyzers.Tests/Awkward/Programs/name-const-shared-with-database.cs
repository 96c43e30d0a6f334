// expect: ENCA3006
// fix: repairs
// trap: The fix edits a constant that the connection string also uses, where only "utf8" is valid.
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
    private const string Charset = "utf8";
    public static string Connection(string host) => $"Server={host};CharSet={Charset}";
    public static byte[] Encode(string text) => Encoding.GetEncoding(Charset).GetBytes(text);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Connection("db") == "Server=db;CharSet=utf8";

    static bool BugIsGone() => Subject.Encode("a").Length == 1;

    public static bool Holds() => BugIsGone();
}
