// expect: ENCA3003
// fix: withheld
// trap: The message states its charset from a second Encoding.ASCII; UTF-8 bytes under a us-ascii label are still read as question marks.
using System;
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
    public static (string Charset, byte[] Body) Compose(string customerName)
    {
        var body = Encoding.ASCII.GetBytes("Grüße, " + customerName);
        return (Encoding.ASCII.WebName, body);
    }
}

public static class Witness
{
    public static bool StillWorks() => Subject.Compose("Bob") is var m && Encoding.GetEncoding(m.Charset).GetString(m.Body).EndsWith(", Bob", StringComparison.Ordinal);

    public static bool Holds() => Subject.Compose("Zoë") is var m && Encoding.GetEncoding(m.Charset).GetString(m.Body) == "Grüße, Zoë";
}
