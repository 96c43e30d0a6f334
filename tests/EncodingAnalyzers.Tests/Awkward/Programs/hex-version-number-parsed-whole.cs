// expect: ENCA2005
// fix: withheld
// trap: Only the minor part needs a width; padding the leading part too changes identifiers that were right.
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
    public static string ProductCode(byte family, byte model) => "P" + family.ToString("X") + model.ToString("X");

    public static bool IsScanner(byte family, byte model) => ProductCode(family, model) == "P3A0";
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.IsScanner(3, 0xA0) && !Subject.IsScanner(4, 0xA0);

    public static bool Holds() => Subject.ProductCode(0x01, 0x11) != Subject.ProductCode(0x11, 0x01);
}
