// expect: ENCA4002
// fix: withheld
// trap: The guard measures the text in chars; copying the full byte count runs over the flag that follows the slot.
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
    public static byte[] Record(string name, byte flag)
    {
        if (name.Length > 8) throw new ArgumentException("The name is too long.");
        var record = new byte[32];
        record[8] = flag;
        var bytes = Encoding.UTF8.GetBytes(name);
        Array.Copy(bytes, 0, record, 0, name.Length);
        return record;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { if (Subject.Record("ann", 7) is not [0x61, 0x6E, 0x6E, 0, _, _, _, _, 7, ..]) return false; try { return Subject.Record("Jürgen Ö", 7)[8] == 7; } catch (ArgumentException) { return true; } }

    public static bool Holds() => Encoding.UTF8.GetString(Subject.Record("Zoë", 7), 0, 8).TrimEnd('\0') == "Zoë";
}
