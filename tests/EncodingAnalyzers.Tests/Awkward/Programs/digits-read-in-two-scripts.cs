// expect: ENCA1002
// fix: withheld
// trap: Arabic-Indic digits are handled in a branch under the IsDigit test; an ASCII-only test drops them, though they worked.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static int Amount(string typed)
    {
        var amount = 0;
        foreach (var c in typed)
        {
            if (!char.IsDigit(c)) continue;
            var digit = c - '0';
            if (digit > 9) digit = "٠١٢٣٤٥٦٧٨٩".IndexOf(c);
            amount = amount * 10 + digit;
        }
        return amount;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Amount("1,250") == 1250 && Subject.Amount("٤٢") == 42;

    public static bool Holds() => Subject.Amount("1४") is 1 or 14;
}
