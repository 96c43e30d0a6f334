// expect: ENCA2004
// fix: withheld
// trap: The bytes are a JSON body that is meant to be read; Base64 removes the warning and the log still does not show it.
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
    public static string Describe(string route, object payload)
    {
        var body = System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(payload).AsMemory();
        var shown = body.Length > 200 ? ReadOnlyMemory<byte>.Empty : body;
        return $"POST {route} {shown}";
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Describe("/a", 1).StartsWith("POST /a ", StringComparison.Ordinal);

    public static bool Holds() => Subject.Describe("/a", new[] { 1, 2 }) == "POST /a [1,2]";
}
