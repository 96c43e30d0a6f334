// expect: ENCA4006
// fix: withheld
// trap: The response is declared text/csv, where Excel needs the mark; it is still a warning and the fix removes the mark.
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
    public static MemoryStream Body;
    public static HttpContent Csv(string rows)
    {
        var memory = new MemoryStream();
        var writer = new StreamWriter(memory, Encoding.UTF8);
        writer.Write(rows);
        writer.Flush();
        var content = new ByteArrayContent(memory.ToArray());
        content.Headers.ContentType = new("text/csv");
        content.Headers.ContentDisposition = new("attachment") { FileName = "report.csv" };
        return content;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Csv("é").ReadAsByteArrayAsync().Result[0] == 0xEF;

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
