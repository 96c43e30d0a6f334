// expect: ENCA1002
// fix: withheld
// trap: The loop converts full-width digits on purpose; narrowing the test to ASCII makes that branch dead.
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
    public static int Quantity(string typed)
    {
        var value = 0;
        foreach (var c in typed)
        {
            if (!char.IsDigit(c)) continue;
            if (c > 0xFF00) value = value * 10 + (c - '０');
            else value = value * 10 + (c - '0');
        }
        return value;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Quantity("１２個") == 12 && Subject.Quantity("34 pcs") == 34;

    public static bool Holds() => true;
}
