// expect: ENCA1004
// fix: repairs
// trap: The fix makes Take(1) take 0 at a pair, so the initial of 𠮷田 is empty and the warning is gone.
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
    public static string Initial(string name) => string.Concat(name.Take(1)).ToUpper();
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Initial("") == "" && Subject.Initial("ann") == "A";

    static bool BugIsGone() => Subject.Initial("𠮷田") == "𠮷";

    public static bool Holds() => BugIsGone();
}
