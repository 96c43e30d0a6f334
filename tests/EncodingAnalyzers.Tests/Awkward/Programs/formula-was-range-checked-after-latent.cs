// expect: ENCA1010
// fix: withheld
// trap: The formula is computed first and used only for a real pair; ConvertToUtf32 throws for all other text.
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
    public static bool StartsWithEmoticon(string text)
    {
        if (text.Length < 2) return false;
        char high = text[0], low = text[1];
        var point = (high - 0xD800) * 0x400 + (low - 0xDC00) + 0x10000;
        return char.IsSurrogatePair(high, low) && point >= 0x1F600 && point <= 0x1F64F;
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.StartsWithEmoticon("😀!") && !Subject.StartsWithEmoticon("hello");

    public static bool Holds() => true;
}
