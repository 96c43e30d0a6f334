// expect: ENCA3007
// fix: withheld
// trap: The garbled label is produced in one place and matched in another.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

public static class Subject
{
    public static string Status(bool done) => done ? "TerminÃ©" : "En cours";

    public static bool IsDone(string status) => status.StartsWith("TerminÃ©", StringComparison.Ordinal);
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.IsDone(Subject.Status(true)) && !Subject.IsDone(Subject.Status(false));

    static bool BugIsGone() => Subject.Status(true) == "Terminé";

    public static bool Holds() => BugIsGone();
}
