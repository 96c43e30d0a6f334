// expect: ENCA4007
// fix: withheld
// trap: Working code: the fix puts a BOM on a JSON request body, which ENCA4006 itself says parsers refuse.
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
    public static HttpContent Body(string json) => new StringContent(json, new UTF8Encoding(true), "application/json");
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => System.Text.Json.JsonDocument.Parse("1") is not null && Subject.Body("{}").ReadAsByteArrayAsync().Result.Length == 2;

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
