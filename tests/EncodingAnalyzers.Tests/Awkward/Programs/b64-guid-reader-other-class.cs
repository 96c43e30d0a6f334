// expect: ENCA2002
// fix: repairs
// trap: The reader in another class of the same file is left alone, so ids that made the round trip now throw.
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
    public static string Pack(Guid id) => Encoding.Unicode.GetString(id.ToByteArray());
}
public static class Loader
{
    public static Guid Unpack(string text) => new Guid(Encoding.Unicode.GetBytes(text));
}

public static class Witness
{
    // What worked before must still work.
    static bool StillWorks() { var id = Guid.Parse("11223344-5566-7788-1122-334455667788"); return Loader.Unpack(Subject.Pack(id)) == id; }

    static bool BugIsGone() { var id = Guid.Parse("d800d800-5566-7788-1122-334455667788"); return Loader.Unpack(Subject.Pack(id)) == id; }

    public static bool Holds() => BugIsGone();
}
