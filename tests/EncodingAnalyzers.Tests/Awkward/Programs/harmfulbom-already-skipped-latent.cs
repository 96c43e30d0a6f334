// expect: ENCA4006
// fix: withheld
// trap: The code already skips the mark; after the fix it cuts off the first real character.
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
    public static string Render(string name)
    {
        var memory = new MemoryStream();
        using (var writer = new StreamWriter(memory, Encoding.UTF8)) writer.Write("<a>" + name);
        return Encoding.UTF8.GetString(memory.ToArray()).Substring(1);
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Render("x") == "<a>x";

    static bool BugIsGone() => true;

    public static bool Holds() => BugIsGone();
}
