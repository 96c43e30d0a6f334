// expect: ENCA3009|ENCA3003
// fix: withheld
// trap: The text column of a hex dump has one char for each byte; UTF-8 joins bytes and the columns no longer line up.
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
    public static string DumpRow(byte[] row)
    {
        var gutter = Encoding.ASCII.GetString(row);
        return Convert.ToHexString(row) + " |" + Regex.Replace(gutter, @"\p{C}", ".") + "|";
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.DumpRow([0x41, 0xC3, 0xA9, 0x42]).Length == Subject.DumpRow([0x41, 0x42, 0x43, 0x44]).Length;

    public static bool Holds() => Subject.DumpRow([0x41, 0]) == "4100 |A.|";
}
