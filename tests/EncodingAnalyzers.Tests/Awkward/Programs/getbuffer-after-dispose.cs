// expect: ENCA4004
// fix: repairs
// trap: GetBuffer works on a closed MemoryStream but Length does not, so after the fix every call throws ObjectDisposedException.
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
        using (var writer = new StreamWriter(memory)) writer.Write("Hello " + name);
        return Encoding.UTF8.GetString(memory.GetBuffer());
    }
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() => Subject.Render("a").StartsWith("Hello a", StringComparison.Ordinal);

    static bool BugIsGone() => Subject.Render("a") == "Hello a";

    public static bool Holds() => BugIsGone();
}
