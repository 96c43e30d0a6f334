// expect: ENCA4002
// fix: withheld
// trap: The write takes the byte count but the index that is built beside it still advances by chars, so later entries that were readable are missed.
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
    public static List<int> Pack(Stream output, IEnumerable<string> names)
    {
        var offsets = new List<int>();
        var offset = 0;
        foreach (var name in names)
        {
            offsets.Add(offset);
            var bytes = Encoding.UTF8.GetBytes(name);
            output.Write(bytes, 0, name.Length);
            offset += name.Length;
        }
        return offsets;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var s = new MemoryStream(); var at = Subject.Pack(s, ["Zoë", "Bob"]); return Encoding.UTF8.GetString(s.ToArray().AsSpan(at[1])) == "Bob"; }

    public static bool Holds() { var s = new MemoryStream(); Subject.Pack(s, ["Zoë"]); return s.ToArray().SequenceEqual(U8("Zoë")); }

    static byte[] U8(string text) => Encoding.UTF8.GetBytes(text);
}
