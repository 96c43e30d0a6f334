// expect: ENCA3007
// fix: withheld
// trap: The reader skips the label by its garbled length, so a repaired label makes it drop the first digit.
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
    public static string Line(int count) => "QuantitÃ©: " + count;

    public static int Count(string line) => int.Parse(line.Substring(11));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Count(Subject.Line(42)) == 42;

    public static bool Holds() => Subject.Line(1) == "Quantité: 1";
}
