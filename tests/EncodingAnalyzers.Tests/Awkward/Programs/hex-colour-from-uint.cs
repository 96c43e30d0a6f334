// expect: ENCA2005
// fix: repairs
// trap: Channels masked to one byte but typed uint are padded to eight digits each, so every colour becomes 24 digits.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Linq.Expressions;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Css(uint rgb) => $"#{(rgb >> 16) & 0xFF:x}{(rgb >> 8) & 0xFF:x}{rgb & 0xFF:x}";
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Css(0xff8040) == "#ff8040";

    static bool BugIsGone() => Subject.Css(0xff0040) == "#ff0040";

    public static bool Holds() => BugIsGone();
}
