// expect: ENCA1002
// fix: withheld
// trap: One test both sums and masks digits; with IsAsciiDigit, digits of other scripts fall to the branch that copies them in clear.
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
    public static string Mask(string card, out int sum)
    {
        var masked = new StringBuilder();
        sum = 0;
        foreach (var c in card)
        {
            if (char.IsDigit(c))
            {
                sum += c - '0';
                masked.Append('*');
            }
            else
            {
                masked.Append(c);
            }
        }
        return masked.ToString();
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Mask("12-3", out var sum) == "**-*" && sum == 6 && Subject.Mask("٤٢-١", out _) == "**-*";

    public static bool Holds() { Subject.Mask("٤", out var sum); return sum < 10; }
}
