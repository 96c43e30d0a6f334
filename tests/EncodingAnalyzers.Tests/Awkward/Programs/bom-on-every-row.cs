// expect: ENCA4007
// fix: withheld
// trap: The helper encodes one row at a time, so a mark ahead of its text lands at the start of every row.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

public static class Subject
{
    private static byte[] Row(string line) => new UTF8Encoding(true).GetBytes(line + "\r\n");

    public static byte[] ForExcel(IEnumerable<string> lines) => lines.SelectMany(Row).ToArray();
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => new StreamReader(new MemoryStream(Subject.ForExcel(["id", "1", "2"]))).ReadToEnd() == "id\r\n1\r\n2\r\n";

    public static bool Holds() => Subject.ForExcel(["é"]) is [0xEF, 0xBB, 0xBF, 0xC3, ..];
}
