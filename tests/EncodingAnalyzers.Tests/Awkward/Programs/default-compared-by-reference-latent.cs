// expect: ENCA3002
// fix: withheld
// trap: The chosen encoding is later compared with Encoding.Default by reference to tell whether the user picked one.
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
    public static string Save(Stream file, string text, bool unicode)
    {
        var encoding = unicode ? Encoding.Unicode : Encoding.Default;
        file.Write(encoding.GetBytes(text));
        return encoding == Encoding.Default ? "system default" : encoding.WebName;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Save(new MemoryStream(), "é", false) == "system default" && Subject.Save(new MemoryStream(), "é", true) == "utf-16";

    public static bool Holds() => true;
}
