// expect: ENCA1001
// fix: withheld
// trap: The blanked copy is searched for positions in the original; one space for a whole emoji shifts every later position.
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
    private static string Blank(string text)
    {
        var plain = new StringBuilder();
        foreach (var c in text)
        {
            if (char.IsLetterOrDigit(c)) plain.Append(c);
            else plain.Append(' ');
        }
        return plain.ToString();
    }
    public static int Find(string text, string word) => (" " + Blank(text) + " ").IndexOf(" " + word + " ", StringComparison.Ordinal);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Find("hi, bob", "bob") == 4 && Subject.Find("😀 bob!", "bob") == 3;

    public static bool Holds() => Subject.Find("to 𠮷田!", "𠮷田") == 3;
}
